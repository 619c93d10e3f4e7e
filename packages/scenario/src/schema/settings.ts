import type { Declaration, Members } from './declare.ts';
import { type Scenario, SIMULATING, TABLE } from './table.ts';
import { isGroup, type ValueType } from './value-types.ts';

/** One setting, with its place in a scenario and its flag. */
export interface Setting extends Declaration {
  readonly key: string;
  /** The keys that lead to it, such as `['disease', 'recovery']`. */
  readonly path: readonly string[];
  readonly type: ValueType;
  readonly flag: string | false;
  readonly commands: readonly string[];
}

/** Every setting, in the order of a scenario file. */
export const SETTINGS: readonly Setting[] = flatten(TABLE, [], { help: '', commands: SIMULATING });

function flatten(members: Members, place: readonly string[], parent: Declaration): Setting[] {
  const { commands, topic, isCommon, role, isOptional } = parent;
  return Object.entries(members).flatMap(([key, own]) => {
    const flag = parent.flag !== false && key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const entry = { key, path: [...place, key], flag, commands, topic, isCommon, role, isOptional, ...own };
    return entry.members ? flatten(entry.members, entry.path, entry) : (entry as Setting);
  });
}

/** The value that a scenario has for a setting. */
export function settingIn(scenario: Scenario, { path }: Pick<Setting, 'path'>): unknown {
  return path.reduce<unknown>((group, key) => (group as Record<string, unknown> | undefined)?.[key], scenario);
}

/** A scenario with another value for one setting. */
export function withSetting(scenario: Scenario, { path }: Pick<Setting, 'path'>, value: unknown): Scenario {
  const set = (group: object | undefined, depth: number): object => {
    const key = path[depth];
    const own = depth + 1 === path.length ? value : set((group as Record<string, object>)?.[key], depth + 1);
    return Array.isArray(group) && /^\d+$/.test(key) ? group.with(Number(key), own) : { ...group, [key]: own };
  };
  return set(scenario, 0);
}

/** Whether a setting's numbers may be left free, as `low..high`. */
export function takesRanges({ sweep, type }: Pick<Declaration, 'sweep' | 'type'>): boolean {
  return sweep !== undefined || type?.partAt !== undefined || type?.isRanged === true;
}

/** A setting, or a part of one such as `stages.ill.lasts`. */
export type Leaf = Pick<Setting, 'key' | 'path' | 'type' | 'sweep' | 'flag' | 'title' | 'isNominal'>;

const WITH_PARTS = SETTINGS.filter(({ type }) => type.partAt);

function partOf({ key, path, type: whole }: Leaf, name: string): Leaf[] {
  const type = whole.partAt?.(name);
  const place = whole.isNumbered ? String(Number(name) - 1) : name;
  return type ? [{ key: `${key}.${name}`, path: [...path, place], type, sweep: 'outbreak', flag: false }] : [];
}

/** The part of a setting that a name such as `layers.school.factor` stands for, if it does. */
export function partNamed(key: string): Leaf | undefined {
  const within = (leaf: Leaf): Leaf[] => {
    if (leaf.key === key) return leaf.type.partAt && !leaf.type.swept ? [] : [leaf];
    const words = key.startsWith(`${leaf.key}.`) ? key.slice(leaf.key.length + 1).split('.') : [];
    // A layer's own name may have dots.
    return words.flatMap((_, at) => partOf(leaf, words.slice(0, at + 1).join('.'))).flatMap(within);
  };
  return WITH_PARTS.flatMap(within)[0];
}

/** A leaf as a scenario has it, with the key of the setting that it is in. */
export type GivenLeaf = Leaf & { readonly value: unknown; readonly setting: string };

/** The settings that a scenario, which may be unchecked, gives, and then the parts of those that have some. */
export function leavesIn(scenario: Scenario): GivenLeaf[] {
  const within = (leaf: Leaf): GivenLeaf[] => {
    const value = settingIn(scenario, leaf);
    if (value === undefined) return [];
    // An efficacy is a number, or has a part for each strain.
    if (!leaf.type.partAt || (leaf.type.swept && !isGroup(value)))
      return value === undefined ? [] : [{ ...leaf, value, setting: leaf.key.split('.')[0] }];
    const names =
      leaf.type.isNumbered && Array.isArray(value)
        ? value.map((_, at) => `${at + 1}`)
        : Object.keys(isGroup(value) ? value : {});
    return names.flatMap((name) => partOf(leaf, name).flatMap(within));
  };
  return [...SETTINGS.filter(({ type }) => !type.partAt), ...WITH_PARTS].flatMap(within);
}
