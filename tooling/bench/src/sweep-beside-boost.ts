import { type Sweep, sweepScenario } from '@infection-percolation/experiment';
import { checkRuns, DISEASE } from './answers.ts';
import { compileBoost } from './boost.ts';
import { inFolder } from './folder.ts';
import { runProcess } from './processes.ts';
import { formatTime, takeTurns, timeOf } from './timing.ts';
import { record } from './turns.ts';

const SEED = 1;

/** A sweep, with the start of its threads, beside the same job in C++ on one core. */
export function sweepBesideBoost(): Promise<void> {
  return inFolder(async (folder) => {
    const program = compileBoost(folder, 'sweep');
    await compare(program, 100, 2000);
    await compare(program, 1000, 20);
  });
}

async function compare(program: string, side: number, replicates: number): Promise<void> {
  const words = [side, DISEASE.infectivity, DISEASE.recovery, SEED, replicates].map(String);
  const scenario = { network: { lattice: `${side}x${side}` }, disease: DISEASE, seed: SEED, sweep: { replicates } };
  let expected: string[] = [];
  const runPeer = (): number => {
    const [milliseconds, ...rows] = runProcess(program, ...words).stdout.split('\n');
    expected = rows;
    return Number(milliseconds);
  };
  const sweepOn = (threads: number) => async () => {
    let sweep: Sweep | undefined;
    const milliseconds = await timeOf(async () => {
      sweep = await sweepScenario(scenario, { threads });
    });
    checkRuns(sweep as Sweep, side ** 2, expected);
    return milliseconds;
  };
  const [peer, two, one] = await takeTurns(5, [runPeer, sweepOn(2), sweepOn(1)]);
  record(`${side}x${side}, two threads`, two);
  record(`${side}x${side}, one thread`, one);
  console.log(`${replicates.toLocaleString('en')} replicates of lattice ${side} × ${side}: all measures agree`);
  console.log(`  Boost, one core  ${formatTime(peer)}`);
  console.log(`  two threads      ${formatTime(two)}, ${(peer / two).toFixed(2)} times as fast`);
  console.log(`  one thread       ${formatTime(one)}, ${(peer / one).toFixed(2)} times as fast`);
}
