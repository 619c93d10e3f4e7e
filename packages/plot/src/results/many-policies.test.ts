import { expect, it } from 'vitest';
import { toSvg } from '../pictures/picture.ts';
import { costChart } from './cost-chart.ts';
import { comparisonChart } from './curve-chart.ts';

const NAMES = Array.from({ length: 500 }, (_, at) => `policy ${at}`);

it('draws the first curves of very many, and says so', async () => {
  const times = [...Array(301).keys()];
  const infectious = times.map((mean) => ({ mean, p5: 0, p95: mean }));
  const svg = toSvg(
    await comparisonChart(NAMES.map((name) => ({ name, times, infectious, replicates: 9, periods: [] }))),
  );
  expect(svg).toContain('The first 14 of 500 scenarios');
  expect(svg.match(/>policy \d+</g)).toHaveLength(14);
});

it('sets the benefits of very many against their costs, with no legend', async () => {
  const near = (value) => ({ value, interval: [value - 1, value + 1] });
  const policies = NAMES.map((name, at) => ({ name, benefit: near(at), costs: [near(2 * at)] }));
  const svg = toSvg(await costChart(policies, { benefit: 'gain', costs: ['loss'] }));
  expect(svg).toContain('>loss<');
  expect(svg).not.toContain('policy');
});
