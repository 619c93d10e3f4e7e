import {
  endsOf,
  joinEnds,
  type KeyPath,
  type Registries,
  readSettings,
  type Scenario,
  SETTINGS,
  withoutUnits,
} from '@infection-percolation/scenario';
import { InputError, type Listener } from '@infection-percolation/settings';
import type { Document } from 'yaml';
import { builtIn } from '../networks/registries.ts';
import { readAll, toLines } from '../source/bytes.ts';
import type { Platform } from '../source/platform.ts';
import { withSource } from '../source/source.ts';

export type ReadOptions = Listener & { readonly registries?: Registries };

/** What a file is meant to hold: a whole scenario, or one group of it. */
export interface Holding {
  /** As in "a scenario". */
  readonly name: string;
  /** The key of the group whose members may stand at the top of the file. */
  readonly group?: string;
  /** A line that such a file may have. */
  readonly example: string;
  readonly hint: string;
}

/** A file's settings, which are not checked yet. */
interface SettingsFile {
  /** In the shape of a scenario, whatever the file holds. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Checks some of them. A fault is told with its line. */
  check(values: object): Scenario;
  refuse(keys: KeyPath, message: string): InputError;
}

/** A scenario lists ids at most, and the parser needs some hundred times a file's size in memory. */
export const MAX_BYTES = 4 << 20;

/** Reads a file of settings, in YAML or JSON. */
export async function readSettingsFile(
  platform: Platform,
  path: string,
  { name, group, example, hint }: Holding,
  options: ReadOptions,
): Promise<SettingsFile> {
  const { registries = builtIn } = options;
  const tooLarge = `${path} is too large for ${name}, at over 4 MiB. ${hint}`;
  const bytes = await withSource(platform, path, options, (source) => readAll(source.blocks(), MAX_BYTES, tooLarge));
  // Text that is pasted from a page has no-break spaces, which YAML would take for part of a key.
  const lines = [...toLines(bytes), ''].map((line) =>
    line.replace(/^[\s-]*(\w+:\s+)?|[{,]\s*\w+:\s+/g, (lead) => lead.replaceAll('\u00a0', ' ')),
  );
  const { parseDocument, LineCounter, visit, isPair, isMap, isSeq, isScalar } = await import('yaml');
  const lineCounter = new LineCounter();
  // Editors allow lines of comment in JSON, which YAML would take for text.
  const text = (/\.jsonc?$/i.test(path) ? lines.map((line) => line.replace(/^\s*\/\/.*/, '')) : lines).join('\n');
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const refuseAt = (offset: number, message: string): InputError => {
    const { line, col } = lineCounter.linePos(offset);
    return new InputError(`${path}:${line}:${col}: ${message}`);
  };
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw refuseAt(problem.pos[0], `this is not valid YAML or JSON. ${problem.message}.`);
  if (!document.contents)
    throw new InputError(
      `${path} is empty. Write settings in it, such as "${group ? example : 'disease: { infectivity: 0.7 }'}".`,
    );
  if (!isMap(document.contents))
    throw new InputError(`${path} is not ${name}, which has lines such as "${example}". ${hint}`);
  const above = group === undefined || document.has(group) ? [] : [group];

  visit(document, {
    Scalar(role, scalar, parents) {
      const keys = [...above, ...parents.filter(isPair).map(({ key }) => String(key))];
      if (role !== 'key' && scalar.source && isVerbatim(keys, registries)) scalar.value = scalar.source;
    },
  });
  const offsetOf = (keys: KeyPath): number => {
    const parent = document.getIn(keys.slice(0, -1), true);
    const last = keys[keys.length - 1];
    const node = isMap(parent)
      ? parent.items.find(({ key }) => String(key) === last)?.key
      : isSeq(parent) && parent.items[Number(last)];
    return (isScalar(node) || isMap(node)) && node.range
      ? node.range[0]
      : keys.length > 1
        ? offsetOf(keys.slice(0, -1))
        : 0;
  };
  const refuse = (keys: KeyPath, message: string): InputError => refuseAt(offsetOf(keys.slice(above.length)), message);
  const own = toValues(document, path) as Record<string, unknown>;
  return {
    values: above.length > 0 ? { [above[0]]: own } : own,
    refuse,
    check(values) {
      const ends = endsOf(values) ?? [values];
      const [low, high] = ends.map((end) =>
        readSettings(end, registries, (keys, message, within = []) => refuse([...keys, ...within], message)),
      );
      // What a unit comes to depends on the network's clock, which is not known yet.
      if (ends.some((end) => withoutUnits(end, registries.interventions) !== end)) return values;
      return high ? joinEnds(low, high) : low;
    },
  };
}

/** Whether the value under these keys is text as it was typed: the id `007` is not the number 7. */
function isVerbatim(keys: readonly string[], registries: Registries): boolean {
  if (keys[0] === 'policies') return isVerbatim(['interventions', ...keys.slice(2)], registries);
  const { type, path = [] } = SETTINGS.find(({ path }) => path.every((key, depth) => keys[depth] === key)) ?? {};
  if (type?.verbatimKeys) return keys.slice(path.length).some((key) => type.verbatimKeys?.includes(key));
  if (!type?.registry) return type?.isVerbatim === true;
  return type.registry(registries).definitions.some(({ parameters }) => {
    const parameter = parameters[keys[path.length]];
    return parameter?.type === 'people' || (parameter?.type === 'text' && !parameter.oneOf);
  });
}

function toValues(document: Document, path: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(
      `${path}: its aliases cannot be followed (${(error as Error).message}). Write the values out.`,
    );
  }
}
