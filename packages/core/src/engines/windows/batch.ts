// Contacts that may lead to an earlier infection, as parallel arrays.
//
// Whether a contact is wanted is a coin toss that no processor predicts. So a scan writes every contact at `count`, and
// then adds 1 or 0 to it: with no branch in the way, many reads from memory are in flight at once.
//
// The arrays are constants of the module because V8 then compiles their address and length into the loops that use
// them, which runs those loops about twice as fast. They hold nothing between one batch and the next.

/** A batch is handed over once it is about this full, which keeps it in the nearest cache. */
export const BATCH_SIZE = 1024;
export const batchTargets = new Int32Array(2 * BATCH_SIZE);
export const batchBarriers = new Float64Array(2 * BATCH_SIZE);
/** When each contact's source was infected. */
export const batchStarts = new Float64Array(2 * BATCH_SIZE);

/** What a scan needs from the search that it serves. */
export interface Search {
  readonly infectedAt: Float64Array;
  readonly cutOff: number;
  readonly leastDelay: number;
  /** Deals with the first `count` contacts of the batch. */
  take(count: number): void;
}

/**
 * Hands its search the contacts of the first `count` of these nodes, whose times are final. It leaves out those that do
 * not transmit, and those whose target is already due within the least delay. It may reorder the nodes.
 */
export type Scan = (nodes: Int32Array, count: number) => void;
