import { FIRST_GREY, FULL_PALETTE, LINE_COLOURS, SHADES, STATE_COLOURS } from '@infection-percolation/plot/browser';

/** On a dark page, the susceptible and the background recede, and the infectious stand out by being light. */
const IN_THE_DARK: Readonly<Record<string, string>> = {
  [STATE_COLOURS.susceptible]: '#3a4252',
  [STATE_COLOURS.infectious]: '#b9d3ff',
  [STATE_COLOURS.recovered]: '#3f8a5c',
  [FULL_PALETTE[SHADES.empty]]: '#161a22',
  '#aa0000': '#f0605a',
  '#664444': '#b08d8d',
  '#6644bb': '#a58af0',
};

/** The greys of contacts and transmissions run the other way there: red, green and blue for each step from the page. */
const greyInTheDark = (step: number): number[] => [1, 5, 13].map((tint) => tint + Math.round(step * (7 + 0.9 * step)));
const [GREYS_ON_MAPS, OPAQUE] = [12, 255];

/** Each shade as the four bytes of a pixel, for a light page and for a dark one. */
export const PIXELS: readonly Uint32Array[] = [false, true].map((isDark) => {
  const bytes = FULL_PALETTE.flatMap((light, shade) => {
    const step = shade - FIRST_GREY;
    if (isDark && step >= 0 && step < GREYS_ON_MAPS) return [...greyInTheDark(step), OPAQUE];
    const colour = (isDark && IN_THE_DARK[light]) || light;
    return [...[1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16)), OPAQUE];
  });
  return new Uint32Array(Uint8Array.from(bytes).buffer);
});

/** A state's colour in CSS: as the map has it, and for a line, which must not be lost on the page. */
export function coloursOf(colour: string): { fill: string; line: string } {
  const dark = IN_THE_DARK[colour] ?? colour;
  const darkLine =
    colour === STATE_COLOURS.susceptible ? LINE_COLOURS[colour] : colour === '#000000' ? '#e8e8e8' : dark;
  return { fill: `light-dark(${colour}, ${dark})`, line: `light-dark(${LINE_COLOURS[colour] ?? colour}, ${darkLine})` };
}
