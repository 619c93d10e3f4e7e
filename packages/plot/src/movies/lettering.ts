import type { Raster } from '../maps/raster.ts';
import { PALETTE } from '../maps/raster.ts';
import { rasterise } from '../pictures/picture.ts';
import { drawSubscripts, escapeXml, widthOf } from '../pictures/text.ts';

/** The greys of smooth letters, from white to black. In a movie's palette they follow those of maps. */
export const GREYS: readonly string[] = Array.from(
  { length: 16 },
  (_, step) => `#${(15 - step).toString(16).repeat(6)}`,
);
export const PAPER: number = PALETTE.length;
export const LINE_HEIGHT = 20;
const SIZE = 13;

/** A line of text as a raster. */
export async function letter(text: string): Promise<Raster> {
  const [width, height] = [Math.ceil(widthOf(text, SIZE)) || 1, LINE_HEIGHT];
  const body = drawSubscripts(`<text y="14" font-size="${SIZE}">${escapeXml(text)}</text>`);
  const { pixels } = await rasterise({ width, height, body, frame: { x: 0, y: 0, width, height } }, 1);
  return {
    width,
    height,
    pixels: Uint8Array.from({ length: width * height }, (_, at) => PAPER + 15 - (pixels[4 * at] >> 4)),
  };
}

/** Sets any number from its signs, which are lettered once: a movie has too many frames to letter each. */
export async function numberSetter(): Promise<(number: string) => Raster[]> {
  const signs = new Map<string, Raster>();
  for (const sign of '0123456789.e+-') signs.set(sign, await letter(sign));
  return (number) => [...number].flatMap((sign) => signs.get(sign) ?? []);
}

export function filled(width: number, height: number, shade: number): Raster {
  return { width, height, pixels: new Uint8Array(width * height).fill(shade) };
}

/** Copies rasters onto another, side by side from a point. */
export function stamp(onto: Raster, x: number, y: number, pieces: readonly Raster[]): void {
  let left = x;
  for (const { width, height, pixels } of pieces) {
    const shown = Math.min(width, onto.width - left);
    for (let row = 0; row < height && shown > 0; row++)
      onto.pixels.set(pixels.subarray(row * width, row * width + shown), (y + row) * onto.width + left);
    left += width;
  }
}
