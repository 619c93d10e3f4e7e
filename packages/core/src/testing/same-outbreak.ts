import { expect } from 'vitest';

/** Fails with the first row in which two outbreaks differ, beyond rounding. */
export function expectSame(found, expected) {
  const isNear = (one, other) => one === other || Math.abs(one - other) < 1e-9 * Math.max(1, Math.abs(other));
  const columns = ['node', 'infector', 'layer', 'infected', 'infectious', 'recovered'].filter(
    (name) => expected.infections[name],
  );
  const rowOf = ({ infections }, row) => columns.map((name) => infections[name][row]);
  const row = expected.infections.node.findIndex((_, at) =>
    rowOf(found, at).some((value, column) => !isNear(value, rowOf(expected, at)[column])),
  );
  expect([found.infections.count, rowOf(found, row)]).toEqual([expected.infections.count, rowOf(expected, row)]);
  const timesOf = ({ periods, vaccinatedAt = [] }) => [
    ...periods.flatMap(({ intervention, from, until }) => [intervention, from, until]),
    ...vaccinatedAt,
  ];
  expect(timesOf(found)).toEqual(timesOf(expected).map((time) => expect.closeTo(time, 9)));
  const restOf = (outbreak) => [Object.keys(outbreak).sort(), outbreak.stages, outbreak.isByChance];
  expect(restOf(found)).toEqual(restOf(expected));
}
