/** A flag that overrides a key of the scenario. Its text goes through the same checks as a file's values. */
export interface SettingFlag {
  readonly flags: string;
  readonly description: string;
  readonly group?: 'network' | 'disease' | 'sweep' | 'threshold';
  readonly key: string;
  /** Whether a sweep takes several values for it. */
  readonly isSweepable?: boolean;
  readonly read?: (text: string, earlier: string[] | undefined) => string[];
}

/** Flags by their heading in `--help`. */
export type SettingFlags = Readonly<Record<string, readonly SettingFlag[]>>;

export const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

const names = (text: string): string[] => text.split(',').map((name) => name.trim());

/** Those of every command that simulates. */
export const COMMON_FLAGS: SettingFlags = {
  'Network:': [
    {
      flags: '--lattice <size>',
      description: 'a lattice, such as 20x20x20, triangular:64x64 or honeycomb:64x64 (default: 100x100)',
      group: 'network',
      key: 'lattice',
      isSweepable: true,
    },
    {
      flags: '--periodic <axes>',
      description: 'the axes that wrap: x, xy, xyz, all or none (default: x)',
      group: 'network',
      key: 'periodic',
    },
    {
      flags: '--generate <kind>',
      description: 'a random network: see below',
      group: 'network',
      key: 'generate',
      isSweepable: true,
    },
    {
      flags: '--network <file>',
      description: 'a network file, in any of the formats below',
      group: 'network',
      key: 'file',
    },
    { flags: '--format <kind>', description: 'see below (default: detected)', group: 'network', key: 'format' },
    {
      flags: '--directed',
      description: 'contacts pass infection only from source to target (default: as the file says)',
      group: 'network',
      key: 'directed',
    },
    {
      flags: '--no-directed',
      description: 'they pass it both ways, whatever the file says',
      group: 'network',
      key: 'directed',
    },
    {
      flags: '--columns <names>',
      description: 'name the leading columns, as in source,target,barrier',
      group: 'network',
      key: 'columns',
      read: names,
    },
    {
      flags: '--header',
      description: 'the first row names the columns (default: detected)',
      group: 'network',
      key: 'header',
    },
    { flags: '--no-header', description: 'the first row is a contact', group: 'network', key: 'header' },
    {
      flags: '--delimiter <name>',
      description: 'comma, tab, space, semicolon or pipe (default: detected)',
      group: 'network',
      key: 'delimiter',
    },
    {
      flags: '--dates <order>',
      description: 'dmy or mdy, where a date could be either',
      group: 'network',
      key: 'dates',
    },
    {
      flags: '--static',
      description: 'sum a log of contacts into one network, with the number of rows as the column "count"',
      group: 'network',
      key: 'static',
    },
    {
      flags: '--step <time>',
      description: 'how long before its stamp a row of a log starts (default: from the stamps)',
      group: 'network',
      key: 'step',
      isSweepable: true,
    },
    {
      flags: '--repeat <time>',
      description: 'cut a log into days of this length, and play them for ever',
      group: 'network',
      key: 'repeat',
      isSweepable: true,
    },
    {
      flags: '--days <numbers>',
      description: 'their order, with 0 for no contacts, as in 1,2,1,2,1,0,0',
      group: 'network',
      key: 'days',
    },
    {
      flags: '--time-unit <unit>',
      description: 'what a plain 1 is, so that times can have units: ms, s, m, h, d, w, or a multiple such as 5m',
      group: 'network',
      key: 'timeUnit',
    },
    { flags: '--groups <file>', description: 'a table of groups, or a HIF file', group: 'network', key: 'groups' },
    { flags: '--nodes <file>', description: 'a table of people and their attributes', group: 'network', key: 'nodes' },
    {
      flags: '--node-columns <names>',
      description: 'name its leading columns, as in id,class',
      group: 'network',
      key: 'nodeColumns',
      read: names,
    },
    {
      flags: '--barriers <kind>',
      description: "see below (default: the file's barrier column, else uniform)",
      key: 'barriers',
      isSweepable: true,
    },
  ],
  'Disease:': [
    {
      flags: '--infectivity <P>',
      description: 'only a lower barrier can be crossed (default: 0.9)',
      group: 'disease',
      key: 'infectivity',
      isSweepable: true,
    },
    {
      flags: '--r0 <number>',
      description: 'find the infectivity that gives this R0',
      group: 'disease',
      key: 'r0',
      isSweepable: true,
    },
    {
      flags: '--recovery <time>',
      description: 'how long a person is infectious, or inf (default: 10)',
      group: 'disease',
      key: 'recovery',
      isSweepable: true,
    },
    {
      flags: '--law <kind>',
      description: 'see below (default: linear)',
      group: 'disease',
      key: 'law',
      isSweepable: true,
    },
    {
      flags: '--transmission-time <time>',
      description: 'the least time that a transmission takes (default: 1)',
      group: 'disease',
      key: 'transmissionTime',
      isSweepable: true,
    },
    {
      flags: '--latency <time>',
      description: 'from infection to becoming infectious (default: 0)',
      group: 'disease',
      key: 'latency',
      isSweepable: true,
    },
    {
      flags: '--immunity <time>',
      description: 'from recovery to being susceptible again (default: inf)',
      group: 'disease',
      key: 'immunity',
      isSweepable: true,
    },
    {
      flags: '--recovery-spread <kind>',
      description: "the distribution of a factor of each person's recovery time",
      group: 'disease',
      key: 'recoverySpread',
      isSweepable: true,
    },
    {
      flags: '--latency-spread <kind>',
      description: 'the same for the latency',
      group: 'disease',
      key: 'latencySpread',
      isSweepable: true,
    },
    { flags: '--intervention <kind>', description: 'see below; repeatable', key: 'interventions', read: collect },
  ],
  'Run:': [
    {
      flags: '--index-case <id>',
      description: "infected at the start; repeatable (default: a lattice's centre, else drawn from the seed)",
      key: 'indexCases',
      read: collect,
    },
    { flags: '--index-cases <rule>', description: 'choose them by a rule instead: see below', key: 'indexRule' },
    { flags: '--until <time>', description: 'stop at this time (default: the end)', key: 'until', isSweepable: true },
    { flags: '--seed <number>', description: 'fixes every random draw (default: 1)', key: 'seed', isSweepable: true },
    {
      flags: '--engine <name>',
      description: 'auto or heap, which give the same outbreak (default: auto)',
      key: 'engine',
    },
  ],
  'Output:': [
    { flags: '--raw-ids', description: 'do not escape the ids that a spreadsheet would evaluate', key: 'rawIds' },
    { flags: '--no-pictures', description: 'leave the charts and maps out of the result files', key: 'pictures' },
  ],
};
