// A benchmark's side of `--beside`, which runs it in one process for each build. In a plain run these do nothing.
import { once } from 'node:events';

/** A cost, so less is better. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: 'ms' | 'MB';
}

export type Message = Figure | 'waiting';

/** Whether another build is taking turns with this one. */
export const isBeside: boolean = process.send !== undefined;

/** Lets the other build take its turn. */
export async function awaitTurn(): Promise<void> {
  if (!process.send) return;
  process.send('waiting' satisfies Message);
  await once(process, 'message');
}

/** Gives a figure to be compared between the builds. */
export function record(name: string, value: number, unit: Figure['unit'] = 'ms'): void {
  process.send?.({ name, value, unit } satisfies Message);
}
