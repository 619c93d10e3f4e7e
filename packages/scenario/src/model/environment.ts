import type { Network } from '@infection-percolation/core';
import {
  type Choice,
  InputError,
  type Listener,
  type TableFile,
  type TableRows,
} from '@infection-percolation/settings';
import type { Registries } from '../modules/registries.ts';
import type { NetworkSettings } from '../settings/table.ts';
import type { PeopleOptions, PeopleTable } from './people.ts';

/** What a scenario is run with, and who hears of it. This package does no I/O: its caller brings the files. */
export interface Environment extends Listener {
  /** What the scenario's names refer to. By default the built-in ones. */
  readonly registries?: Registries;
  /** Without it, a scenario can name no file. */
  readonly files?: InputFiles;
  /** The bytes that a run may take. By default there is no limit. */
  readonly freeMemory?: () => number;
}

/** Reads the files that a scenario names. */
export interface InputFiles {
  /** The network of `settings.file`, with its tables joined on. It has barriers if they come from a column. */
  readContacts(
    settings: NetworkSettings,
    barriers: Choice | undefined,
    environment: Environment,
  ): Promise<FileContacts>;
  readPeople(path: string, options: PeopleOptions): Promise<PeopleTable>;
  /** Some columns of a small table, by name. A missing cell is empty, and a number is written as a scenario would have it. */
  readTable(
    path: string,
    columns: readonly string[],
    options: Listener & Pick<NetworkSettings, 'missing'>,
  ): Promise<TableRow[]>;
  /** A small table of counts or shares by a key, without its totals. */
  readCounts(path: string, columns: CountColumns, listener: Listener): Promise<TableRows['rows']>;
  /** When the log in `settings.file` starts, and what its times are. Nothing, if it has no times. */
  readClock(
    settings: NetworkSettings,
    environment: Environment,
  ): Promise<{ start: number; kind: 'number' | 'date' | 'clock' } | undefined>;
}

/** The two columns of a table of counts: as a user names them, or else by words in their names, with the likeliest first. */
export interface CountColumns extends Pick<TableFile, 'by' | 'column'> {
  readonly keyWords: readonly string[];
  readonly countWords: readonly string[];
}

/** A row of a table, with the line of its file. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A file's network, and what reading it has settled. */
export interface FileContacts extends Pick<NetworkSettings, 'sha256' | 'format'> {
  readonly network: Network;
  readonly barriers: Choice;
  /** For a stamped log, how long a row lasts. */
  readonly step: number | undefined;
  /** What was assumed, dropped or merged as the rows became contacts. */
  readonly notices: readonly string[];
}

export function filesFor(setting: string, { files }: Environment): InputFiles {
  if (files) return files;
  throw new InputError('no file can be read here. Pass `files`, or take a lattice or a generated network.', {
    setting,
  });
}
