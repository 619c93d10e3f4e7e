import { InputError } from '@infection-percolation/distributions';
import type { Delimiter } from '../table/cells.ts';
import { Growing } from '../table/growing.ts';
import { fold } from '../table/names.ts';
import { placeOf, ValueReader } from '../table/values.ts';
import type { ReadSettings } from './options.ts';
import { TimeReader } from './times.ts';

const ROLES = {
  layer: /^layer$/,
  time: /^(t|time|timestamp|datetime|date)$/,
  start: /^(start|starttime|begin|onset)$/,
  end: /^(end|endtime|stop|terminus)$/,
} as const;

/** What a column of contacts is used for. `value` is the barrier, or the weight from which it is made. */
export type Role = keyof typeof ROLES | 'value';

/** When the contacts of a file take place. */
export interface ContactTimes {
  /** Dates and clock times are in seconds. */
  readonly kind: 'number' | 'date' | 'clock';
  /** By row, the start of a spell. A stamped log has none, and its stamps are the `ends`. */
  readonly starts: Float64Array | undefined;
  readonly ends: Float64Array;
}

/** The columns of a file's contacts that are used, each with a value for every row. */
export class ContactColumns {
  /** The name of the column in each role that is filled. */
  readonly names = new Map<Role, string>();
  readonly numbers: Readonly<Record<Role, Growing<Float64Array>>>;
  readonly #path: string;
  readonly #settings: ReadSettings;
  readonly #times: TimeReader;
  readonly #layers = new Map<string, number>();
  #values: ValueReader | undefined;

  constructor(path: string, settings: ReadSettings) {
    const [value, layer, time, start, end] = Array.from({ length: 5 }, () => new Growing(new Float64Array(0)));
    this.numbers = { value, layer, time, start, end };
    this.#path = path;
    this.#settings = settings;
    this.#times = new TimeReader(path, settings.dates);
  }

  /** The role that a column of this name would have, if no other has it yet. */
  roleOf(name: string): Role | undefined {
    const { column, static: isStatic } = this.#settings;
    const isValue = column === undefined ? /^barriers?$/.test(fold(name)) : fold(name) === fold(column);
    const role = isValue
      ? 'value'
      : (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(fold(name)));
    return role && !this.names.has(role) && !(isStatic && role !== 'value' && role !== 'layer') ? role : undefined;
  }

  assign(role: Role, name: string, label: string, delimiter?: Delimiter): void {
    this.names.set(role, name);
    if (role === 'value') this.#values = new ValueReader(this.#path, label, delimiter);
  }

  /** Adds the next row's cell. */
  add(role: Role, cell: string, line: number): void {
    const number =
      role === 'value'
        ? this.#values?.read(cell, line)
        : role === 'layer'
          ? this.#layerOf(cell)
          : this.#timeOf(role, cell, line);
    this.numbers[role].push(number as number);
  }

  /** Checks the row that has just been added. */
  checkSpell(line: number): void {
    const { start, end } = this.numbers;
    if (end.length === 0 || end.length !== start.length || end.last >= start.last) return;
    throw new InputError(
      `${placeOf(this.#path, line)}: this contact ends before it starts. Swap the two times, or mend them.`,
    );
  }

  finish(): { values?: Float64Array; layers?: { names: string[]; codes: Float64Array }; times?: ContactTimes } {
    this.#values?.finish();
    this.#times.finish();
    const [value, layer, time, start, end] = (['value', 'layer', 'time', 'start', 'end'] as const).map((role) =>
      this.names.has(role) ? this.numbers[role].values : undefined,
    );
    const kind = this.#times.kind ?? 'number';
    const forever = (like: Float64Array, sign: number): Float64Array => like.map(() => sign * Infinity);
    const spells = start
      ? { starts: start, ends: end ?? forever(start, 1) }
      : end && { starts: time ?? forever(end, -1), ends: end };
    const times = spells ?? (time && { starts: undefined, ends: time });
    return {
      values: value,
      layers: layer && { names: [...this.#layers.keys()], codes: layer },
      times: times && { kind, ...times },
    };
  }

  #layerOf(name: string): number {
    return this.#layers.get(name) ?? this.#layers.set(name, this.#layers.size).size - 1;
  }

  /** A spell with no start or no end is open on that side. */
  #timeOf(role: Role, cell: string, line: number): number {
    if (cell === '' && role !== 'time') return role === 'start' ? -Infinity : Infinity;
    return this.#times.read(cell, line);
  }
}
