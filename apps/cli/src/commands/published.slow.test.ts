import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@infection-percolation/config/scratch';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { infperc } from '../testing/infperc.ts';

/** Counts, tables and scenarios in the layouts that people publish and type, each with what it must give or be refused with. */
const FOLDER = join(import.meta.dirname, '../testing/published');

const patternOf = (text) => new RegExp(text.replace('(?i)', ''), text.startsWith('(?i)') ? 'i' : '');
const wordsOf = (command) => command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));

const CHECKS = {
  counts: (counts, { rows }) =>
    expect(rows().map(({ observed }) => (observed === '' ? null : +observed))).toEqual(counts),
  first: (first, { rows }) => expect(rows()[0].time.slice(0, first.length)).toBe(first),
  medians(medians, { rows }) {
    for (const [day, median] of Object.entries(medians))
      expect(+rows().find(({ time }) => time === day).median).toBe(median);
  },
  ages(people, { summary }) {
    const { groups } = summary().by;
    expect(groups).toHaveLength(people.length);
    for (const [at, count] of people.entries()) expect(Math.abs(groups[at].people - count)).toBeLessThanOrEqual(2);
  },
  households(counts, { summary }) {
    const sizes = summary().by.groups.map(({ people }) => people);
    const all = Object.values(counts).reduce((sum, count) => sum + count);
    for (const [key, count] of Object.entries(counts)) {
      const found = sizes.filter((size) => (key.endsWith('+') ? size >= Number.parseInt(key, 10) : size === +key));
      expect(Math.abs(found.length / sizes.length - count / all), key).toBeLessThanOrEqual(0.03);
    }
  },
  json(values, { summary }) {
    for (const [path, wanted] of Object.entries(values)) {
      const found = path.split('.').reduce((value, key) => value[key], summary());
      if (typeof wanted[0] !== 'number') expect(found, path).toEqual(wanted);
      else expect(Math.min(Math.max(found, wanted[0]), wanted[1]), path).toBe(found);
    }
  },
  says: (pattern, { stdout }) => expect(stdout).toMatch(patternOf(pattern)),
};

it.each(JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')))(
  '$folder: $command',
  ({ folder, command, orRefused, why: _, ...wanted }) => {
    const out = scratch()('out');
    const isFit = command.startsWith('fit');
    const more = isFit ? ['--out', out, '--no-pictures'] : wanted.says ? [] : ['--json'];
    const { status, stdout, stderr } = infperc(join(FOLDER, folder), [...wordsOf(command), ...more]);
    if (orRefused && (status === 2 || Object.keys(wanted).length === 0)) {
      expect(status, stderr).toBe(2);
      return expect(stderr.slice(stderr.indexOf('error:'))).toMatch(patternOf(orRefused));
    }
    // These models are too plain to match every series, and a fit that fails still shows what it read.
    expect(isFit ? [0, 3] : [0], stderr).toContain(status);
    const rows = () => parse(readFileSync(join(out, 'fitted.csv')), { columns: true });
    for (const [key, value] of Object.entries(wanted))
      CHECKS[key](value, { stdout, rows, summary: () => JSON.parse(stdout) });
  },
);
