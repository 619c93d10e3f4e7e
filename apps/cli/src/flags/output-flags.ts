import { InputError } from '@infection-percolation/distributions';
import type { SaveOptions } from '@infection-percolation/experiment';
import type { Listener } from '@infection-percolation/io';
import type { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { interruptibly } from '../terminal/interrupt.ts';
import { printAside, printNotice } from '../terminal/messages.ts';
import { showProgress } from '../terminal/progress.ts';

export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly force?: boolean;
  readonly rawIds?: boolean;
}

export const listener: Listener = { onNotice: printNotice, onProgress: showProgress };

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print one JSON object instead of the summary')
    .option('--out <folder>', 'write the result files there')
    .option('--force', 'replace another result in that folder')
    .option('--raw-ids', 'do not escape the ids that a spreadsheet would evaluate')
    .hook('preAction', () => {
      // Commander takes the next word for the folder even when it is a flag.
      const { out = '' } = command.opts<OutputFlags>();
      if (out.startsWith('--'))
        throw new InputError(`--out: expected a folder, but found ${out}. Give one, such as "results".`);
    });
}

/** Saves a result if `--out` asks for it. */
export async function saveIfAsked(
  { out, force, rawIds }: OutputFlags,
  save: (folder: string, options: SaveOptions) => Promise<string[]>,
): Promise<void> {
  if (out === undefined) return;
  const madeWith = `${manifest.name} ${manifest.version}`;
  const names = await interruptibly((signal) => save(out, { ...listener, force, rawIds, madeWith, signal }));
  printAside(`Wrote ${names.join(', ')} to ${out}`);
}
