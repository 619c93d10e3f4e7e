import { type Disease, endOfInstant, type Infections, type Outbreak } from '@infection-percolation/core';

/** All that curves and measures need of an outbreak. It can be plain data, and so pass between threads. */
export interface History extends Pick<Outbreak, 'isStatic' | 'start' | 'until' | 'periods' | 'vaccinatedAt'> {
  readonly network: { readonly nodeCount: number };
  readonly disease: Required<Pick<Disease, 'recovery' | 'transmissionTime' | 'immunity'>>;
  readonly infections: Omit<Infections, 'infector'>;
}

/** The times of each kind of event, each in rising order. */
export type Events = Readonly<Record<'infected' | 'infectious' | 'recovered' | 'waned' | 'vaccinated', Float64Array>>;

const NONE = new Float64Array(0);
const sorted = new WeakMap<History['infections'], Events>();

/** An outbreak's events by kind. `Infinity` stands for those that never come. */
export function eventsOf({ isStatic, infections, disease, vaccinatedAt }: History): Events {
  const { infected, infectious, recovered } = infections;
  if (isStatic) return { infected, infectious, recovered, waned: NONE, vaccinated: NONE };
  const events = sorted.get(infections) ?? {
    infected,
    infectious: infectious.toSorted(),
    recovered: recovered.toSorted(),
    waned: disease.immunity < Infinity ? recovered.map((time) => time + disease.immunity).sort() : NONE,
    vaccinated: vaccinatedAt?.toSorted() ?? NONE,
  };
  sorted.set(infections, events);
  return events;
}

/** The latest time of an event that has happened by `time`. What never happens is later still. */
export function instantOf({ disease, until }: History, time: number): number {
  const now = Math.min(time, until);
  return Math.min(Math.max(now, endOfInstant(now, disease.transmissionTime)), Number.MAX_VALUE);
}
