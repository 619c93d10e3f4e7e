import { describe, expect, it } from 'vitest';
import { toSvg } from '../pictures/picture.ts';
import { readSvg } from '../testing/read-back.ts';
import { sweepCharts } from './sweep-charts.ts';

async function textsOf(axes) {
  const length = Object.values(axes).reduce((count, { length }) => count * length, 1);
  const endTime = Array.from({ length }, (_, at) => ({ mean: at, median: at, p5: 0, p95: 2 * at }));
  const pictures = await sweepCharts({ axes, replicates: 3, measures: { endTime } });
  return Object.fromEntries(Object.entries(pictures).map(([name, picture]) => [name, readSvg(toSvg(picture)).texts]));
}

describe('sweepCharts', () => {
  it('adds a heat map where exactly two settings vary', async () => {
    const charts = await textsOf({ barriers: ['strength:<b>&"', 'uniform'], seed: [1], recovery: [4, Infinity, 2] });
    for (const name of ['curves', 'heat-map'])
      expect(charts[name]).toEqual(expect.arrayContaining(['strength:<b>&"', '∞', 'recovery']));
    expect(Object.keys(await textsOf({ infectivity: [1, 2] }))).toEqual(['curves']);
  });

  it('draws a sweep of replicates alone, and says when it leaves series out', async () => {
    expect((await textsOf({})).curves).toContain('all runs');
    const many = [...Array(20).keys()];
    expect((await textsOf({ infectivity: many, recovery: many, until: [1, 2] })).curves.join(' ')).toContain(
      '12 of 40 series',
    );
  });
});
