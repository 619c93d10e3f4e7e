import type { Luck } from '@infection-percolation/distributions';
import type { FileContent } from '@infection-percolation/io';
import { type Picture, pictureFiles } from '@infection-percolation/plot';
import { Sheet } from './sheet.ts';

/** A figure or a movie. */
export interface Exhibit {
  /** That of its files. */
  readonly name: string;
  readonly title: string;
  /** In it, `P_c` has a subscript. */
  readonly caption: string;
  make(luck: Luck): Promise<Record<string, FileContent>>;
}

/** A figure: an SVG, a PNG, and a CSV of whatever was drawn on its sheet. */
export function figure(about: Omit<Exhibit, 'make'>, draw: (sheet: Sheet, luck: Luck) => Promise<Picture>): Exhibit {
  return {
    ...about,
    async make(luck) {
      const sheet = new Sheet();
      const picture = await draw(sheet, luck);
      return { ...(await pictureFiles({ [about.name]: picture })), [`${about.name}.csv`]: sheet.csv() };
    },
  };
}
