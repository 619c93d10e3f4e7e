import { curve } from '@infection-percolation/analysis';
import { type TimeScale, timeScale } from '@infection-percolation/plot';
import type { Change, Pane, Session } from './session.ts';

/** At normal speed an outbreak takes this many seconds; or less, where fewer than so many τ0 would pass in each. */
const [SECONDS, SLOWEST] = [14, 6];

export function startOf({ panes }: Session): number {
  return Math.min(...panes.map(({ scene }) => scene.history.start));
}

export function endOf({ panes }: Session): number {
  return Math.max(...panes.map(({ playback }) => playback.endTime));
}

/** How the session's times are shown. */
export function scaleOf(session: Session): TimeScale {
  return timeScale(session.panes[0].scene.clock, endOf(session));
}

export function isMoving(session: Session): boolean {
  const { direction, clock, showsHelp } = session;
  return !showsHelp && (direction > 0 ? clock < endOf(session) : direction < 0 && clock > startOf(session));
}

/** Some seconds pass. The clock keeps the pace of whichever outbreak has the most going on. */
export function tick(seconds: number): Change {
  return (session) => {
    if (!isMoving(session)) return session;
    const { panes, direction, speed } = session;
    const now = Math.min(session.clock, endOf(session));
    const next = panes
      .filter(({ playback: { endTime } }) => (direction > 0 ? now < endTime : now <= endTime))
      .map(({ playback, scene }) => {
        const duration = Math.min(SECONDS, playback.length / (SLOWEST * scene.history.disease.transmissionTime));
        return playback.timeAt(playback.progressAt(now) + (direction * speed * seconds) / (duration || 1));
      });
    const clock = direction > 0 ? Math.min(...next) : Math.max(...next);
    return clock >= endOf(session)
      ? jumpTo(session, clock, direction)
      : { ...session, clock, time: Math.max(startOf(session), rounded(clock, session)) };
  };
}

/** Moves by one τ0, to a multiple of it. */
export function step(sign: 1 | -1): Change {
  return (session) => {
    const unit = unitOf(session);
    const steps = sign > 0 ? Math.floor(session.time / unit + 1e-9) + 1 : Math.ceil(session.time / unit - 1e-9) - 1;
    const time = Math.max(startOf(session), Number((steps * unit).toPrecision(14)));
    return time > endOf(session) ? jumpTo(session, endOf(session)) : { ...session, time, clock: time, direction: 0 };
  };
}

/** Goes to an event, or to the shortest number after it at which the counts are still the same. */
export function jumpTo(session: Session, clock: number, direction: Session['direction'] = 0): Session {
  const countsAt = (time: number): string =>
    session.panes.map(({ scene }: Pane) => Object.values(curve(scene.history, { times: [time] })).slice(1)).join();
  const candidates = Array.from({ length: 11 }, (_, more) => {
    const unit = 10 ** (Math.floor(Math.log10(clock - startOf(session))) - 3 - more);
    return Number((Math.ceil(clock / unit - 1e-9) * unit).toPrecision(15));
  });
  const time = candidates.find((time) => Number.isFinite(time) && countsAt(time) === countsAt(clock)) ?? clock;
  return { ...session, time, clock, direction };
}

function unitOf({ panes, focus }: Session): number {
  return panes[focus].scene.history.disease.transmissionTime;
}

/** To about a tenth of τ0. */
function rounded(time: number, session: Session): number {
  const unit = 10 ** (Math.floor(Math.log10(unitOf(session))) - 1);
  return Number((Math.round(time / unit) * unit).toPrecision(14));
}
