import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Scenario } from '@infection-percolation/scenario';
import { yamlText } from '../scenario/scenario-text.ts';
import { formatScenario, pathsIn } from './scenario-paths.ts';

/** What gives a result again, and so tells it from another. */
export type ResultOrigin =
  /** It is written as `scenario.yaml`. */
  | { readonly scenario: Scenario }
  /** They are written as `scenario-1.yaml` and so on. */
  | { readonly scenarios: readonly { readonly name: string; readonly scenario: Scenario }[] }
  /** The settings of files that may be made a few at a time. Those with the same settings add up to one result. */
  | { readonly collection: Readonly<Record<string, string | number>> };

/** A result lists its files under the key `result`, at the end of its only scenario, or else of a hidden file. */
export const RECORDS = { scenario: 'scenario.yaml', hidden: '.infperc-result.yaml' } as const;

/** An origin as it stands in a folder. */
export interface StoredOrigin {
  /** The text of each file of settings, by name. */
  readonly settings: Readonly<Record<string, string>>;
  /** The one of them that also has the record. */
  readonly record: string;
  /** The files that its scenarios name. */
  readonly inputs: readonly string[];
  readonly isCollection: boolean;
}

export async function storedOrigin(folder: string, origin: ResultOrigin): Promise<StoredOrigin> {
  const textOf = (scenario: Scenario): Promise<string> => formatScenario({ ...scenario, result: undefined }, folder);
  if ('scenario' in origin) {
    const settings = { [RECORDS.scenario]: await textOf(origin.scenario) };
    return { settings, record: RECORDS.scenario, inputs: pathsIn(origin.scenario), isCollection: false };
  }
  const isCollection = 'collection' in origin;
  const scenarios = isCollection ? [] : origin.scenarios;
  const settings: Record<string, string> = {};
  for (const [at, { scenario }] of scenarios.entries()) settings[scenarioName(at)] = await textOf(scenario);
  settings[RECORDS.hidden] = await yamlText(
    isCollection ? origin.collection : { scenarios: scenarios.map(({ name }) => name) },
  );
  const inputs = scenarios.flatMap(({ scenario }) => pathsIn(scenario));
  return { settings, record: RECORDS.hidden, inputs, isCollection };
}

const scenarioName = (at: number): string => `scenario-${at + 1}.yaml`;

/** The files of an origin, with the record of all the result's other files. */
export async function recordedFiles(
  { settings, record }: StoredOrigin,
  madeWith: string,
  names: readonly string[],
): Promise<Record<string, string>> {
  const files = [...names, ...Object.keys(settings)].filter((name) => name !== record);
  return { ...settings, [record]: settings[record] + (await yamlText({ result: { madeWith, files } })) };
}

/** The text of a file of settings, without its record. */
export async function readSettingsText(path: string): Promise<string | undefined> {
  return (await readFile(path, 'utf8').catch(() => undefined))?.split(/^result:/m)[0];
}

/** A record and the files that it lists, as far as they are there. Nothing else in a folder is ours to delete. */
export async function listedFiles(folder: string, record: string): Promise<string[]> {
  const text = await readFile(join(folder, record), 'utf8').catch(() => '');
  const { parseDocument, isSeq } = await import('yaml');
  const listed = parseDocument(text).getIn(['result', 'files']);
  const names = isSeq(listed)
    ? [...listed.items.map(String).filter((name) => /^\w/.test(name) && name === basename(name)), record]
    : record === RECORDS.hidden
      ? await unrecordedComparison(folder)
      : [];
  return names.filter((name) => existsSync(join(folder, name)));
}

/** The first release kept no record of a comparison. Its summary shows how many scenarios it had. */
async function unrecordedComparison(folder: string): Promise<string[]> {
  if (!existsSync(join(folder, scenarioName(0)))) return [];
  const [header, ...rows] = (await readFile(join(folder, 'summary.csv'), 'utf8').catch(() => '')).trim().split('\n');
  if (!/^scenario,.*,peakChangeHigh$/.test(header)) return [];
  const scenarios = [...new Set(rows.map((row) => /^(".*?"(?=,)|[^,]*)/.exec(row)?.[0]))].map((_, at) =>
    scenarioName(at),
  );
  return ['runs.csv', 'summary.csv', 'spared.csv', 'curves.svg', 'curves.png', ...scenarios];
}
