/** Every combination of some lists of values, numbered with the last list varying fastest. */
export type Grid<Point> = { readonly [Key in keyof Point]: readonly Point[Key][] };

export function sizeOf<Point>(grid: Grid<Point>): number {
  return Object.values<readonly unknown[]>(grid).reduce((size, { length }) => size * length, 1);
}

export function pointAt<Point>(grid: Grid<Point>, index: number): Point {
  const point = {} as Point;
  let stride = sizeOf(grid);
  for (const key in grid) {
    stride /= grid[key].length;
    point[key] = grid[key][Math.floor(index / stride) % grid[key].length];
  }
  return point;
}
