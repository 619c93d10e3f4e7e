import { fromEdges } from '@infection-percolation/core/internal';
import type { InputFiles, PeopleOptions, Scenario } from '@infection-percolation/scenario/internal';
import { quote } from '@infection-percolation/settings/internal';
import { builtIn } from '../networks/formats/registry.ts';
import { type GroupsOptions, groupsIn } from '../networks/groups-table.ts';
import { networkIn, type ReadNetworkOptions } from '../networks/network-file.ts';
import { peopleIn } from '../networks/people-table.ts';
import type { OpenFile } from '../source/bytes.ts';
import { openSource } from '../source/source.ts';
import { MissingValues } from '../table/missing.ts';
import { asInput } from '../table/pick.ts';
import { readSmallTable } from '../table/small-table.ts';
import { describeDropped, readInputs } from './from-file.ts';
import { type InspectOptions, inspectNetwork } from './inspect.ts';
import { rangeOf, stepOf, unitOf, withSpells } from './spells.ts';

/** The readers that programs call, the same on the disk and in memory. */
export const readersOn = (open: OpenFile) => ({
  readNetwork: async (path: string, options?: ReadNetworkOptions) => networkIn(await open(path), options),
  readPeople: async (path: string, options?: PeopleOptions) => peopleIn(await open(path), options),
  readGroups: async (path: string, options?: GroupsOptions) => groupsIn(await open(path), options),
  inspectNetwork: (network: Scenario['network'], options?: InspectOptions) => inspectNetwork(open, network, options),
});

/** Reads the files that a scenario names. */
export const inputFilesOn = (open: OpenFile): InputFiles => ({
  readPeople: readersOn(open).readPeople,
  readTable: async (path, isHeader, { missing }) =>
    asInput(await readSmallTable(await openSource(await open(path)), isHeader), new MissingValues(missing)),

  async readContacts(settings, given, { registries = builtIn, onNotice, onProgress }) {
    const sources = registries.barriers;
    const column = given && sources.create(given).column;
    const use = given && (column === undefined ? 'none' : given.kind);
    const { file, sha256 } = await readInputs(open, { ...settings, column, use, registries, onNotice, onProgress });
    const barriers =
      given ?? sources.check(file.column === undefined ? 'uniform' : { kind: 'column', column: file.column });
    const source = sources.create(barriers);
    const rows = withSpells(file, settings);
    const network = source.column === undefined ? fromEdges(rows) : source.build(rows, rows.values ?? []);
    const log = file.times?.starts ? undefined : file.times;
    const step = log && (settings.step ?? stepOf(log) / unitOf(log, settings));
    const unit = log?.kind === 'number' ? settings.timeUnit : 's';
    const notices = [
      log &&
        (settings.step ?? log.step) === undefined &&
        `each stamp is taken as a contact during the ${stepOf(log)}${unit ? ` ${unit.replace(/^(?=[\d.])/, '× ')}` : ''} before it. For another length, give --step.`,
      source.column === undefined &&
        file.column !== undefined &&
        `column ${quote(file.column)} is not used, since the barriers are drawn.`,
      ...describeDropped(file, network, barriers.kind),
    ].flatMap((notice) => (notice ? `${settings.file}: ${notice}` : []));
    // A module's format is recorded, so that the scenario asks for that module.
    const format = builtIn.formats.find(file.format.kind) ? settings.format : file.format;
    return { network, barriers, sha256, format, step, notices };
  },

  async readClock(settings, { registries }) {
    const file = await networkIn(await open(settings.file as string), { ...settings, registries, use: 'none' });
    if (!file.times) return undefined;
    const { spells } = withSpells(file, { step: settings.step, timeUnit: settings.timeUnit });
    return { start: rangeOf(spells?.starts)?.from ?? 0, kind: file.times.kind };
  },
});
