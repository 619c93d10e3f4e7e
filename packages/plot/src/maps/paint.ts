import type { Projection } from './projection.ts';
import { type Raster, rampShade, SHADES } from './raster.ts';

/**
 * Paints the result of `statesAt`. Where people share a pixel, one who is infectious or exposed shows through, so that a thin
 * front stays visible; otherwise the majority does.
 */
export function paintStates({ width, height, starts, nodes, backdrop }: Projection, states: Uint8Array): Raster {
  const pixels = backdrop.slice();
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    const [from, to] = [starts[pixel], starts[pixel + 1]];
    if (from === to) continue;
    let present = 0;
    let recovered = 0;
    let vaccinated = 0;
    for (let at = from; at < to; at++) {
      const state = states[nodes[at]];
      present |= 1 << state;
      recovered += +(state === SHADES.recovered);
      vaccinated += +(state === SHADES.vaccinated);
    }
    if (present & (1 << SHADES.infectious)) pixels[pixel] = SHADES.infectious;
    else if (present & (1 << SHADES.exposed)) pixels[pixel] = SHADES.exposed;
    else if (recovered >= Math.max(vaccinated, to - from - recovered - vaccinated)) pixels[pixel] = SHADES.recovered;
    else pixels[pixel] = 2 * vaccinated + recovered >= to - from ? SHADES.vaccinated : SHADES.susceptible;
  }
  return { width, height, pixels };
}

/** The values at the two ends of the ramp. */
export type ValueRange = readonly [low: number, high: number];

/** Paints a value for each node on the ramp: a pixel's mean, or white where most of its people have no finite value up to `limit`. */
export function paintValues(
  { width, height, starts, nodes, backdrop }: Projection,
  values: ArrayLike<number>,
  [low, high]: ValueRange,
  limit: number = Number.MAX_VALUE,
): Raster {
  const pixels = backdrop.slice();
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    const [from, to] = [starts[pixel], starts[pixel + 1]];
    if (from === to) continue;
    let count = 0;
    let sum = 0;
    for (let at = from; at < to; at++) {
      const value = values[nodes[at]];
      if (!(value <= limit)) continue;
      count++;
      sum += Math.min(value, high);
    }
    pixels[pixel] = 2 * count >= to - from ? rampShade((sum / count - low) / (high - low)) : SHADES.susceptible;
  }
  return { width, height, pixels };
}

const MOST_SORTED = 50_000;

/** From `low` to the greatest finite value; or to the 97th percentile, where a few far greater ones would flatten the rest. */
export function valueRange(values: Float64Array, low = 0): ValueRange {
  const finite = values.filter(Number.isFinite);
  const stride = Math.ceil(finite.length / MOST_SORTED);
  const sample = finite.filter((_, at) => at % stride === 0).sort();
  const bulk = sample[Math.ceil(0.97 * (sample.length - 1))];
  const greatest = finite.reduce((most, value) => Math.max(most, value), low);
  return [low, bulk > low && greatest - low > 1.5 * (bulk - low) ? bulk : greatest > low ? greatest : low + 1];
}
