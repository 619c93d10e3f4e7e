import { InputError } from '@infection-percolation/distributions';
import { checkHasBarriers, type Network } from '../network/network.ts';
import { indexCasesOf, type Origin } from '../outbreak/index-cases.ts';
import { whatChanges } from '../simulate.ts';
import { EventQueue } from './event-queue.ts';

/**
 * By node, the highest barrier on the easiest route from the index cases: a person is infected exactly when this is below
 * the `cutOff`. It is `-Infinity` for an index case, and `Infinity` for someone whom no disease reaches.
 */
export function criticalBarriers(network: Network, origin: Origin = {}): Float64Array {
  checkHasBarriers(network);
  const change = whatChanges(network);
  if (change)
    throw new InputError(`one pass cannot tell who is infected, because ${change}. Simulate each disease instead.`);
  const critical = new Float64Array(network.nodeCount).fill(Infinity);
  // Like rising water: flood all that the present level reaches, in any order, then raise it to the lowest dam.
  const flooded = indexCasesOf(network, origin);
  const dams = new EventQueue();
  let level = -Infinity;
  const cross = (target: number, barrier: number): void => {
    if (critical[target] <= level || critical[target] <= barrier) return;
    critical[target] = Math.max(level, barrier);
    if (barrier <= level) flooded.push(target);
    else dams.push(barrier, target);
  };

  for (const node of flooded) critical[node] = level;
  for (;;) {
    for (let node = flooded.pop(); node !== undefined; node = flooded.pop()) network.forEachContact(node, cross);
    level = dams.nextTime;
    if (level === Infinity) return critical;
    const node = dams.pop();
    if (critical[node] === level) flooded.push(node);
  }
}
