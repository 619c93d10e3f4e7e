const SHORT = 24;

/**
 * Sorts finite keys, and the items with them. Equal keys keep their order.
 *
 * Times of infection and barriers are spread fairly evenly, so dealing them into as many bins as there are keys nearly sorts them in
 * one pass, several times faster than comparing would. A crowded bin, as when stragglers stretch the range, is dealt again.
 */
export function sortTogether(keys: Float64Array, items: Int32Array): void {
  if (keys.length > SHORT) deal(keys, items);
  sortByInsertion(keys, items, keys.length);
}

/** The same for the first so many, which are nearly in order. */
export function sortByInsertion(keys: Float64Array, items: Int32Array, count: number): void {
  for (let next = 1; next < count; next++) {
    const key = keys[next];
    const item = items[next];
    let hole = next;
    for (; hole > 0 && keys[hole - 1] > key; hole--) {
      keys[hole] = keys[hole - 1];
      items[hole] = items[hole - 1];
    }
    keys[hole] = key;
    items[hole] = item;
  }
}

/** Leaves every key within `SHORT` places of where it belongs. */
function deal(keys: Float64Array, items: Int32Array): void {
  const count = keys.length;
  let first = Infinity;
  let last = -Infinity;
  for (let at = 0; at < count; at++) {
    if (keys[at] < first) first = keys[at];
    if (keys[at] > last) last = keys[at];
  }
  if (first === last) return;

  const span = last - first;
  const ends = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) ends[((((keys[at] - first) / span) * (count - 1)) | 0) + 1]++;
  for (let bin = 0; bin < count; bin++) ends[bin + 1] += ends[bin];
  const unsortedKeys = keys.slice();
  const unsortedItems = items.slice(0, count);
  for (let at = 0; at < count; at++) {
    const place = ends[(((unsortedKeys[at] - first) / span) * (count - 1)) | 0]++;
    keys[place] = unsortedKeys[at];
    items[place] = unsortedItems[at];
  }
  for (let bin = 0, start = 0; bin < count; start = ends[bin++]) {
    if (ends[bin] - start > SHORT) deal(keys.subarray(start, ends[bin]), items.subarray(start, ends[bin]));
  }
}
