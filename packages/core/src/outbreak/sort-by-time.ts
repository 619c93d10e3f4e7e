const SHORT = 24;

/**
 * Sorts times, and their nodes with them. Equal times keep their order.
 *
 * Infections are spread fairly evenly in time, so dealing them into as many bins as there are times nearly sorts them in
 * one pass, several times faster than comparing would. A crowded bin, as when stragglers stretch the range, is dealt again.
 */
export function sortByTime(times: Float64Array, nodes: Int32Array): void {
  if (times.length > SHORT) deal(times, nodes);
  for (let next = 1; next < times.length; next++) {
    const time = times[next];
    const node = nodes[next];
    let hole = next;
    for (; hole > 0 && times[hole - 1] > time; hole--) {
      times[hole] = times[hole - 1];
      nodes[hole] = nodes[hole - 1];
    }
    times[hole] = time;
    nodes[hole] = node;
  }
}

/** Leaves every time within `SHORT` places of where it belongs. */
function deal(times: Float64Array, nodes: Int32Array): void {
  const count = times.length;
  let first = Infinity;
  let last = -Infinity;
  for (let at = 0; at < count; at++) {
    if (times[at] < first) first = times[at];
    if (times[at] > last) last = times[at];
  }
  if (first === last) return;

  const span = last - first;
  const ends = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) ends[((((times[at] - first) / span) * (count - 1)) | 0) + 1]++;
  for (let bin = 0; bin < count; bin++) ends[bin + 1] += ends[bin];
  const unsortedTimes = times.slice();
  const unsortedNodes = nodes.slice();
  for (let at = 0; at < count; at++) {
    const place = ends[(((unsortedTimes[at] - first) / span) * (count - 1)) | 0]++;
    times[place] = unsortedTimes[at];
    nodes[place] = unsortedNodes[at];
  }
  for (let bin = 0, start = 0; bin < count; start = ends[bin++]) {
    if (ends[bin] - start > SHORT) deal(times.subarray(start, ends[bin]), nodes.subarray(start, ends[bin]));
  }
}
