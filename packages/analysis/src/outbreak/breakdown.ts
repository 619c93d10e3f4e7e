import { attributeOf, compareIds, type Outbreak } from '@infection-percolation/core';
import { type Measures, measure } from './measures.ts';

/** The measures among the people who share one value of an attribute. The shares are of those people. */
export interface GroupMeasures extends Measures {
  /** Empty for those who have none. */
  readonly value: string;
  readonly people: number;
}

/** An outbreak's measures for each value of an attribute, in the order of the values. Where nobody is infected, the times are NaN. */
export function measureBy(outbreak: Outbreak, attribute: string): GroupMeasures[] {
  const { network, disease, isStatic, start, until, periods, infections } = outbreak;
  const values = Array.from(attributeOf(network, attribute), (value) => (Number.isNaN(value) ? '' : String(value)));
  const groups = new Map(
    [...new Set(values)].sort(compareIds).map((value) => [value, { people: 0, rows: [] as number[] }]),
  );
  for (const value of values) (groups.get(value) as { people: number }).people++;
  for (let row = 0; row < infections.count; row++) groups.get(values[infections.node[row]])?.rows.push(row);
  return Array.from(groups, ([value, { people, rows }]) => {
    if (rows.length === 0)
      return {
        value,
        people,
        infected: 0,
        totalFraction: 0,
        peakFraction: 0,
        peakTime: Number.NaN,
        endTime: Number.NaN,
      };
    const [infected, infectious, recovered] = [infections.infected, infections.infectious, infections.recovered].map(
      (times) => Float64Array.from(rows, (row) => times[row]),
    );
    const own = {
      count: rows.length,
      node: Int32Array.from(rows, (row) => infections.node[row]),
      infected,
      infectious,
      recovered,
    };
    return {
      value,
      people,
      ...measure({
        disease,
        isStatic,
        start,
        until,
        periods,
        vaccinatedAt: undefined,
        network: { nodeCount: people },
        infections: own,
      }),
    };
  });
}
