import type { Network } from '@infection-percolation/core';
import { quote } from '@infection-percolation/distributions';
import type { Listener } from '../listener.ts';
import { escapeFormula } from '../table/formulas.ts';

/** How ids are written into result files. */
export interface IdOptions extends Listener {
  /** Write ids as they are, even those that a spreadsheet would evaluate. */
  readonly rawIds?: boolean;
}

/** Gives the cell that names a node in a result file. There is a notice at the first id that it has to change. */
export function idCells(network: Network, { rawIds, onNotice }: IdOptions): (node: number) => string {
  let hasTold = false;
  return (node) => {
    const id = network.idOf(node);
    const cell = rawIds ? id : escapeFormula(id);
    if (cell !== id && !hasTold) {
      hasTold = true;
      onNotice?.(
        `ids such as ${quote(id)} are written with an apostrophe in front, so that a spreadsheet does not evaluate them. ` +
          'For joins in pandas or R, add --raw-ids.',
      );
    }
    return cell;
  };
}
