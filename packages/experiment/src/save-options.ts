import type { IdOptions, WriteOptions } from '@infection-percolation/io';
import manifest from '../package.json' with { type: 'json' };

export interface SaveOptions extends WriteOptions, IdOptions {
  /** The name and version of the program, for `scenario.yaml`. By default those of this package. */
  readonly madeWith?: string;
}

export const THIS_PACKAGE = `${manifest.name} ${manifest.version}`;
