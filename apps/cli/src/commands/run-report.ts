import type { Ending } from '@infection-percolation/analysis';
import { cutOff } from '@infection-percolation/core';
import { formatChoice } from '@infection-percolation/distributions';
import type { Run } from '@infection-percolation/experiment';
import { alignColumns, counted, formatCount, formatNumber, formatShare } from '../terminal/text.ts';

const MOST_IDS_SHOWN = 5;

/** A run as a few lines for a person to read. */
export function runReport({ scenario, outbreak, summary }: Run): string[] {
  const { network, barriers, disease, seed } = scenario;
  const { nodes, edges, infected, indexCases, peakFraction } = summary;
  const people = (count: number): string => counted(count, 'person', 'people');
  const others = indexCases.length - MOST_IDS_SHOWN;
  const shape = network.file ?? `${network.lattice} lattice`;
  const recovery = disease.recovery === Infinity ? 'no recovery' : `recovery after ${disease.recovery}`;
  const unit = disease.transmissionTime === 1 ? '' : `, transmission time ${disease.transmissionTime}`;
  return alignColumns([
    ['Network', `${shape}: ${people(nodes)}, ${counted(edges, network.directed ? 'one-way contact' : 'contact')}`],
    ['Barriers', `${shorten(formatChoice(barriers ?? { kind: '' }))} (seed ${seed})`],
    ['Disease', `infectivity ${disease.infectivity}, ${recovery}${unit}, law ${formatChoice(disease.law)}`],
    [
      'Contacts',
      `${formatShare(summary.transmittingFraction)} can transmit: those with a barrier below ${formatNumber(cutOff(outbreak.disease))}`,
    ],
    [
      indexCases.length === 1 ? 'Index case' : 'Index cases',
      indexCases.slice(0, MOST_IDS_SHOWN).join(', ') + (others > 0 ? ` and ${others} more` : ''),
    ],
    [],
    ['Infected', `${people(infected)} (${formatShare(summary.totalFraction)})`],
    [
      'Peak',
      `${formatCount(Math.round(peakFraction * nodes))} infectious at once (${formatShare(peakFraction)}), at time ${formatNumber(summary.peakTime)}`,
    ],
    ...describeEnding(summary.ending, formatNumber(summary.endTime), people(nodes - infected), scenario.until).map(
      (line, at) => [at === 0 ? 'Ended' : '', line],
    ),
  ]);
}

function describeEnding(
  { reason, blocked, outrun, pending }: Ending,
  time: string,
  spared: string,
  until: number,
): string[] {
  if (reason === 'everyone') return [`at time ${time}, because everyone had been infected`];
  if (reason === 'until')
    return [`by the time limit of ${until}, while still spreading along ${counted(pending, 'contact')}`];
  if (reason === 'unreachable') return [`at time ${time}, because no contact leads to the ${spared} left`];
  const causes = [
    blocked > 0 && `the barrier was too high on ${counted(blocked, 'contact')}`,
    outrun > 0 && `recovery came first on ${counted(outrun, 'contact')}`,
  ];
  return [`at time ${time}, because it could not cross to the ${spared} left:`, causes.filter(Boolean).join(', and ')];
}

function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
