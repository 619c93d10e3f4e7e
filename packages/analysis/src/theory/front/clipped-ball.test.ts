import { expect, it } from 'vitest';
import { clippedBall } from './clipped-ball.ts';

const half = [50, 50];

it('has the areas of a diamond, a circle and a sphere', () => {
  expect(clippedBall([half, half], 1).shareWithin(30)).toBeCloseTo(0.18, 4);
  expect(clippedBall([half, half], 2).shareWithin(30)).toBeCloseTo(0.09 * Math.PI, 3);
  expect(clippedBall([half, half, half], 2).shareWithin(30)).toBeCloseTo(0.036 * Math.PI, 3);
});

it('loses what lies outside the box', () => {
  const segment = 60 ** 2 * Math.acos(50 / 60) - 50 * Math.sqrt(60 ** 2 - 50 ** 2);
  expect(clippedBall([half, half], 2).shareWithin(60)).toBeCloseTo((Math.PI * 60 ** 2 - 4 * segment) / 1e4, 3);
  const fromCorner = clippedBall(
    [
      [0, 20],
      [100, 0],
    ],
    1,
  );
  expect(fromCorner.shareWithin(50)).toBeCloseTo((20 * 40) / 2000, 4);
  expect([-1, 120, Infinity].map(fromCorner.shareWithin)).toEqual([0, 1, 1]);
});
