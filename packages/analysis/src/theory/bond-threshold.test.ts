import { fromEdges, lattice } from '@infection-percolation/core';
import { expect, it } from 'vitest';
import { bondThreshold } from './bond-threshold.ts';

it.each([
  ['square', [8], 1],
  ['square', [8, 8], 0.5],
  ['square', [8, 1, 8], 0.5],
  ['square', [4, 4, 4], 0.24881182],
  ['square', [4, 4, 4, 4], 0.1601312],
  ['triangular', [8, 8], 0.3472963553],
  ['triangular', [8, 1], 1],
  ['honeycomb', [8, 8], 0.6527036447],
])('knows the threshold of a %s lattice of %j', (shape, size, threshold) => {
  expect(bondThreshold(lattice({ shape, size }))).toBeCloseTo(threshold, 9);
});

it('knows no other', () => {
  const others = [
    lattice({ size: [1, 1] }),
    lattice({ size: [3, 3, 3, 3, 3] }),
    lattice({ shape: 'honeycomb', size: [1, 8] }),
    fromEdges({ nodeCount: 2, sources: [0], targets: [1] }),
  ];
  for (const network of others) expect(bondThreshold(network)).toBeUndefined();
});
