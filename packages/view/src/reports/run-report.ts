import { type Clock, cutOff } from '@infection-percolation/core/internal';
import { clockOf, type Registries, type Run } from '@infection-percolation/scenario/internal';
import { type Choice, counted, formatCount } from '@infection-percolation/settings/internal';
import { inDays } from '../format/measures.ts';
import { alignColumns, factSheet, firstFew, formatNumber, formatShare } from '../format/text.ts';
import { formatDuration, formatMoment, formatSetting } from '../format/times.ts';
import { describeDisease, describePace, populationFacts, shortened } from './scenario-report.ts';

const [MOST_IDS_SHOWN, MOST_GROUPS_SHOWN] = [5, 40];

const people = (count: number): string => counted(count, 'person', 'people');

/** A run as a few lines for a person to read. */
export function runReport(run: Run, registries: Registries): string[] {
  const { scenario, outbreak, summary, theories = {} } = run;
  const { nodes, infected, infections, indexCases, peakFraction, r0, transmittingFraction } = summary;
  const { stages = {}, strains = {}, layers = {}, detected, tests = 0, awayTime = 0 } = summary;
  const clock = clockOf(scenario, outbreak.network);
  const quarantine = formatNumber(inDays(awayTime, clock));
  const interventions = (scenario.interventions ?? []).map((choice, at) => {
    const held = outbreak.periods.filter(({ intervention }) => intervention === at);
    const when =
      held.length === 0
        ? 'changed nothing'
        : `held ${held.length > 1 ? `${held.length} times, first ` : ''}from ${formatMoment(held[0].from, clock)}`;
    return `${shortened(describeIntervention(choice, registries, clock))} (${when})`;
  });
  const expectedPeaks = Object.entries({
    "the paper's theory": theories.paper,
    'the measured-front theory': theories.front,
    'the edge-based theory': theories.edge,
  }).flatMap(([name, theory]) =>
    theory
      ? `${formatCount(Math.round(theory.peakFraction * nodes))} at ${formatMoment(theory.peakTime, clock)} by ${name}`
      : [],
  );
  const noteOn = (name: string, peak: number): string => {
    const {
      capacity = Infinity,
      protects,
      lasts,
      infectiousness,
    } = scenario.disease.stages?.[name] ?? { protects: {} };
    if (capacity < Infinity) return peak < capacity ? `, of ${formatCount(capacity)} places` : ', when it was full';
    const isLasting =
      (lasts === undefined || /immun|recover/i.test(name)) && !infectiousness && !/dead|died|death/i.test(name);
    return outbreak.strains && !protects && isLasting ? '; no strain can infect them' : '';
  };
  const stageRows = Object.entries(stages).map(([name, { ever, peak }]) => [
    name,
    `${formatCount(ever)} ever`,
    `${formatCount(peak)} at most${noteOn(name, peak)}`,
  ]);
  const strainRows = Object.entries(strains).map(([name, own]) => [
    name,
    counted(own.infections, 'infection'),
    own.r0 === null ? '' : `R0 ${formatNumber(own.r0)}`,
  ]);
  const shares = Object.entries(layers).map(([name, share]) => `${name} ${formatShare(share)}`);
  const setUp = {
    ...populationFacts(scenario, registries, outbreak.network),
    Disease: `${describePace(scenario, summary.infectivity, clock)}, ${describeDisease(scenario, registries, clock)}`,
    Contacts:
      transmittingFraction !== null &&
      `${formatShare(transmittingFraction)} can transmit: those with a barrier below ${formatNumber(cutOff(outbreak.disease))}`,
    R0:
      r0 !== null &&
      formatNumber(r0) +
        (scenario.initial ? ' with nobody protected' : '') +
        (scenario.interventions ? `${scenario.initial ? ', and' : ''} without the interventions` : ''),
    Interventions: interventions,
    [indexCases.length === 1 ? 'Index case' : 'Index cases']:
      firstFew(indexCases, MOST_IDS_SHOWN) || 'none, since all who could be chosen are protected',
  };
  const lines = factSheet(setUp, {
    Infected: [
      `${people(infected)} (${formatShare(summary.totalFraction)})${infections ? `, in ${counted(infections, 'infection')}` : ''}`,
      theories.edge &&
        `${people(Math.round(theories.edge.totalFraction * nodes))} (${formatShare(theories.edge.totalFraction)}) by the edge-based theory`,
    ],
    Peak: [
      `${formatCount(Math.round(peakFraction * nodes))} infectious at once (${formatShare(peakFraction)}), at ${formatMoment(summary.peakTime, clock)}`,
      ...expectedPeaks,
    ],
    Ended: describeEnding(run, clock),
    Strains: alignColumns(strainRows),
    Stages: alignColumns(stageRows),
    'Caught on': (shares.length > 1 || Object.values(layers).some((share) => share % 1 > 0)) && shares.join(', '),
    Response:
      detected !== undefined &&
      `${formatCount(detected)} detected, ${counted(tests, 'test')}, ${clock ? `${quarantine} person-days in quarantine` : `person-time in quarantine ${quarantine}`}`,
  });
  return summary.by ? [...lines, '', ...breakdown(summary.by, clock)] : lines;
}

/** As a flag takes it, with units on its durations. */
function describeIntervention(choice: Choice, { interventions }: Registries, clock: Clock | undefined): string {
  const parameters = interventions.find(choice.kind)?.parameters ?? {};
  const withUnit = (number: string, key = Object.keys(parameters)[0]): string => {
    const parameter = parameters[key];
    return parameter?.type === 'number' && parameter.time === 'duration'
      ? formatDuration(Number(number), clock)
      : number;
  };
  return (
    interventions
      .format(choice)
      .replace(/(?<=:|(\w+)=)[\d.]+(?=,|$)/g, (number, key) => withUnit(number, key))
      // A rate such as 1/70y is no round number by the day.
      .replace(/\d+\.\d{13,}/g, (long) => `${Number(Number(long).toPrecision(4))}`)
  );
}

function breakdown({ attribute, groups }: NonNullable<Run['summary']['by']>, clock: Clock | undefined): string[] {
  const rows = groups
    .slice(0, MOST_GROUPS_SHOWN)
    .map(({ value, people, infected, totalFraction, peakFraction, peakTime, stages = {} }) => [
      value || '(none)',
      formatCount(people),
      `${formatCount(infected)} (${formatShare(totalFraction)})`,
      infected > 0 ? `${formatShare(peakFraction)} at ${formatMoment(peakTime, clock)}` : '',
      ...Object.values(stages).map(({ ever }) => formatCount(ever)),
    ]);
  const hidden = groups.length - rows.length;
  return [
    ...alignColumns([
      [attribute, 'people', 'infected', 'peak', ...Object.keys(groups[0].stages ?? {}).map((name) => `ever:${name}`)],
      ...rows,
    ]),
    ...(hidden > 0 ? [`... and ${hidden} more. --out and --json have them all.`] : []),
  ];
}

function describeEnding({ scenario, outbreak, summary }: Run, clock: Clock | undefined): string[] {
  const { reason, blocked, outrun, pending } = summary.ending;
  const [time, spared] = [formatMoment(summary.endTime, clock), people(summary.nodes - summary.infected)];
  if (reason === 'everyone') return [`at ${time}, because everyone had been infected`];
  if (summary.infected === 0) return [`at ${time}, because nobody was infected`];
  if (reason === 'faded') return [`at ${time}, because transmission died out`];
  if (reason === 'log-ended')
    return [
      `with the log, at ${formatMoment(outbreak.network.timeSpan?.[1] as number, clock)}, while people were still infected`,
      'The size is a lower bound. To play the log again and again, give --repeat and the length of its day.',
    ];
  if (reason === 'until') {
    const going = outbreak.hasLaterImports ? 'cases could still come from outside' : 'some were still infected';
    return [
      `by the time limit of ${formatSetting('until', scenario.until, clock)}, while ${pending > 0 ? `still spreading along ${counted(pending, 'contact')}` : going}`,
    ];
  }
  if (reason === 'unreachable') return [`at ${time}, because no contact leads to the ${spared} left`];
  const causes = [
    blocked > 0 && `the barrier was too high on ${counted(blocked, 'contact')}`,
    outrun > 0 && `recovery came first on ${counted(outrun, 'contact')}`,
  ];
  return [`at ${time}, because it could not cross to the ${spared} left:`, causes.filter(Boolean).join(', and ')];
}
