import { InputError } from '@infection-percolation/distributions';
import { overrideScenario, readScenario, type Scenario } from '@infection-percolation/io';
import { type Command, Option } from 'commander';
import { printNotice } from '../terminal/messages.ts';

/** A flag that overrides a key of the scenario. Its text goes through the same checks as a file's values. */
interface ScenarioFlag {
  readonly flags: string;
  readonly description: string;
  readonly group?: 'network' | 'disease';
  readonly key: string;
  readonly read?: (text: string, earlier: string[] | undefined) => string[];
}

const FLAGS: Readonly<Record<string, readonly ScenarioFlag[]>> = {
  'Network:': [
    {
      flags: '--lattice <size>',
      description: 'a lattice, such as 20x20x20 (default: 100x100)',
      group: 'network',
      key: 'lattice',
    },
    {
      flags: '--periodic <axes>',
      description: 'the axes that wrap: x, xy, xyz, all or none (default: x)',
      group: 'network',
      key: 'periodic',
    },
    { flags: '--network <file>', description: 'an edge list, with one contact a line', group: 'network', key: 'file' },
    {
      flags: '--directed',
      description: 'contacts pass infection only from source to target',
      group: 'network',
      key: 'directed',
    },
    {
      flags: '--columns <names>',
      description: 'name the leading columns, as in source,target,barrier',
      group: 'network',
      key: 'columns',
      read: (text) => text.split(',').map((name) => name.trim()),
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
      flags: '--barriers <kind>',
      description: "see below (default: the file's barrier column, else uniform)",
      key: 'barriers',
    },
  ],
  'Disease:': [
    {
      flags: '--infectivity <P>',
      description: 'only a lower barrier can be crossed (default: 0.9)',
      group: 'disease',
      key: 'infectivity',
    },
    {
      flags: '--recovery <time>',
      description: 'how long a person is infectious, or inf (default: 10)',
      group: 'disease',
      key: 'recovery',
    },
    { flags: '--law <kind>', description: 'see below (default: linear)', group: 'disease', key: 'law' },
    {
      flags: '--transmission-time <time>',
      description: 'the least time that a transmission takes (default: 1)',
      group: 'disease',
      key: 'transmissionTime',
    },
  ],
  'Run:': [
    {
      flags: '--index-case <id>',
      description: "infected at time 0; repeatable (default: a lattice's centre, else drawn from the seed)",
      key: 'indexCases',
      read: (id, earlier = []) => [...earlier, id],
    },
    { flags: '--until <time>', description: 'stop at this time (default: the end)', key: 'until' },
    { flags: '--seed <number>', description: 'fixes every random draw (default: 1)', key: 'seed' },
    {
      flags: '--engine <name>',
      description: 'auto or heap, which give the same outbreak (default: auto)',
      key: 'engine',
    },
  ],
};

const allFlags = Object.values(FLAGS).flat();

/** Adds the optional scenario file, and the flags that override it. */
export function addScenarioFlags(command: Command): Command {
  command.argument('[scenario]', 'a scenario file in YAML or JSON, which the flags override');
  for (const [heading, flags] of Object.entries(FLAGS)) {
    for (const { flags: text, description, read } of flags) {
      const option = new Option(text, description).helpGroup(heading);
      command.addOption(read ? option.argParser(read) : option);
    }
  }
  return command;
}

/** Does work on the scenario that a command's file and flags describe. An error about a setting gets that setting's place. */
export async function withScenario(command: Command, work: (scenario: Scenario) => Promise<void>): Promise<void> {
  const [file] = command.args;
  const overrides: Record<string, unknown> = {};
  const places = new Map<string, string>();
  for (const { flags, group, key } of allFlags) {
    const option = new Option(flags);
    const value = command.getOptionValue(option.attributeName());
    if (value === undefined || option.negate !== (value === false)) continue;
    Object.assign(overrides, group ? { [group]: { ...(overrides[group] as object), [key]: value } } : { [key]: value });
    places.set(key, `--${option.name()}`);
  }

  const base = file === undefined ? {} : await readScenario(file, { onNotice: printNotice });
  try {
    await work(overrideScenario(base, overrides));
  } catch (error) {
    if (!(error instanceof InputError) || error.setting === undefined) throw error;
    const { setting, message } = error;
    const flag = allFlags.find(({ key }) => key === setting);
    const ownFlag = command.options.find((option) => option.attributeName() === setting)?.long;
    const place =
      places.get(setting) ?? (flag && file ? `${file}: ${flag.group ? `${flag.group}.` : ''}${setting}` : ownFlag);
    throw new InputError(place ? `${place}: ${message}` : message);
  }
}
