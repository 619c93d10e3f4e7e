import { drawBarriers, fromEdges, interventions, lattice, type Network, simulate } from '@infection-percolation/core';
import { keyedDraws, uniform } from '@infection-percolation/distributions';
import { formatTime, meanTime, takeTurns } from './timing.ts';

/** A log with 100 rows for each person: ten pairs, each with ten spells. */
function logOf(rows: number): Network {
  const draws = keyedDraws({ seed: 1 }, 'benchmark');
  const nodeCount = rows / 100;
  const [sources, targets] = [0, 1].map((end) =>
    new Int32Array(rows).map((_, row) => nodeCount * draws.forArc(Math.floor(row / 10), end)),
  );
  const starts = new Float64Array(rows).map((_, row) => 100 * draws.forArc(row, 2));
  const barriers = starts.map((_, row) => draws.forArc(row, 3));
  return fromEdges({
    nodeCount,
    sources,
    targets,
    barriers,
    spells: { starts, ends: starts.map((start) => start + 2) },
  });
}

/** What it costs when things change during the outbreak. */
export async function events(): Promise<void> {
  const logs = [1e6, 1e7].map(logOf);
  const run = (log: Network) => simulate(log, { infectivity: 1, recovery: 30, indexCases: [0, 1, 2, 3, 4] });
  const [few, many] = await takeTurns(
    7,
    logs.map((log) => () => meanTime(1, () => run(log))),
  );
  const reached = logs.map((log) => `${Math.round((100 * run(log).infections.count) / log.nodeCount)}%`).join(' and ');
  console.log(
    `Logs of 10⁶ and 10⁷ spells, ${reached} infected: ${formatTime(few)} and ${formatTime(many)}, ${(many / few).toFixed(1)} times as long`,
  );

  const town = drawBarriers(lattice({ size: [1000, 1000] }), uniform(), { seed: 1 });
  const lockdown = [interventions.create('barriers:add=0.15,from=200,until=400')];
  const [plain, locked] = await takeTurns(
    5,
    [[], lockdown].map(
      (list) => () =>
        meanTime(1, () => simulate(town, { infectivity: 1, recovery: 4, engine: 'heap', interventions: list })),
    ),
  );
  console.log(
    `1000x1000 with a lockdown: ${formatTime(locked)}, ${(locked / plain).toFixed(2)} times as long as heap without one (${formatTime(plain)})`,
  );
}
