import { EventQueue } from './event-queue.ts';
import { resized } from './resized.ts';
import { sortByInsertion } from './sort-together.ts';

const BUCKETS = 4096;
/** A bucket is a list of chunks, each with so many entries. */
const CHUNK = 16;
/** So many entries are announced at a time. */
const AHEAD = 64;
/** With more entries in one bin, sorting by insertion would be slow. */
const MOST_IN_BIN = 32;

/** Hears of most items shortly before their turn: those from `first` up to `end`, which are at most 64. */
export type OnComing = (items: Int32Array, first: number, end: number) => void;

/**
 * Whole numbers by time, after Brown (1988). The coming times lie unsorted in a ring of buckets, and each bucket is sorted by
 * counting when its turn comes. A heap takes those that fall within the present bucket, or beyond the ring. So a poor width
 * costs only speed.
 */
export class CalendarQueue {
  readonly #bucketsPerTime: number;
  readonly #heap = new EventQueue();
  /** By bucket, the place of its last entry, or −1. */
  readonly #lasts = new Int32Array(BUCKETS).fill(-1);
  #times = new Float64Array(4 * CHUNK);
  #items = new Int32Array(4 * CHUNK);
  /** By chunk, the last place of the one before it in its bucket, or of the next free one; or −1. */
  #earlier = new Int32Array(4);
  #chunks = 0;
  #free = -1;
  #inRing = 0;
  /** The number of the present bucket, and its place in the ring. */
  #bucket = -1;
  #slot = 0;
  /** The present bucket in order. Those from `#at` up to `#count` are left. */
  #sortedTimes = new Float64Array(CHUNK);
  #sortedItems = new Int32Array(CHUNK);
  #bins = new Int32Array(CHUNK + 1);
  #at = 0;
  #count = 0;
  readonly #onComing: OnComing | undefined;

  constructor(width: number, onComing?: OnComing) {
    this.#bucketsPerTime = 1 / width;
    this.#onComing = onComing;
  }

  push(time: number, item: number): void {
    const ahead = Math.floor(time * this.#bucketsPerTime) - this.#bucket;
    if (!(ahead > 0 && ahead < BUCKETS)) {
      this.#heap.push(time, item);
      return;
    }
    const slot = (this.#slot + (ahead | 0)) & (BUCKETS - 1);
    const last = this.#lasts[slot];
    const place = (last + 1) & (CHUNK - 1) ? last + 1 : this.#addChunk(last);
    this.#times[place] = time;
    this.#items[place] = item;
    this.#lasts[slot] = place;
    this.#inRing++;
  }

  /** The earliest time, or `Infinity`. If that is past `limit`, it may be any that is past it too. */
  nextTime(limit: number): number {
    for (;;) {
      const inHeap = this.#heap.nextTime;
      if (this.#at < this.#count) return Math.min(inHeap, this.#sortedTimes[this.#at]);
      const wanted = Math.min(inHeap, limit) * this.#bucketsPerTime;
      if (wanted < this.#bucket + 1) return inHeap;
      if (this.#inRing === 0) {
        if (wanted < Infinity) this.#bucket = Math.floor(wanted);
        return inHeap;
      }
      this.#bucket++;
      this.#slot = (this.#slot + 1) & (BUCKETS - 1);
      if (this.#lasts[this.#slot] >= 0) this.#load();
    }
  }

  /** Takes out the entry whose time `nextTime` has just given. */
  pop(): number {
    const isSorted = this.#at < this.#count && this.#sortedTimes[this.#at] <= this.#heap.nextTime;
    if (!isSorted) return this.#heap.pop();
    if (this.#at % AHEAD === 0) this.#onComing?.(this.#sortedItems, this.#at, Math.min(this.#count, this.#at + AHEAD));
    return this.#sortedItems[this.#at++];
  }

  #addChunk(last: number): number {
    let chunk = this.#free;
    if (chunk >= 0) this.#free = this.#earlier[chunk];
    else chunk = this.#chunks++;
    if (chunk === this.#earlier.length) {
      this.#earlier = resized(this.#earlier, 2 * chunk);
      this.#times = resized(this.#times, 2 * chunk * CHUNK);
      this.#items = resized(this.#items, 2 * chunk * CHUNK);
    }
    this.#earlier[chunk] = last;
    return chunk * CHUNK;
  }

  #load(): void {
    const top = this.#lasts[this.#slot];
    const [times, items, earlier] = [this.#times, this.#items, this.#earlier];
    let count = 0;
    for (let last = top; last >= 0; last = earlier[last >> 4]) count += (last & (CHUNK - 1)) + 1;
    if (count > this.#sortedTimes.length) {
      this.#sortedTimes = new Float64Array(2 * count);
      this.#sortedItems = new Int32Array(2 * count);
      this.#bins = new Int32Array(2 * count + 1);
    }
    const [sortedTimes, sortedItems, bins] = [this.#sortedTimes, this.#sortedItems, this.#bins];
    const [perTime, bucket] = [this.#bucketsPerTime, this.#bucket];
    for (let bin = 0; bin <= count; bin++) bins[bin] = 0;
    let fullest = 0;
    for (let last = top; last >= 0; last = earlier[last >> 4])
      for (let place = last & -CHUNK; place <= last; place++)
        fullest = Math.max(fullest, ++bins[Math.min(count - 1, ((times[place] * perTime - bucket) * count) | 0) + 1]);
    for (let bin = 0; bin < count; bin++) bins[bin + 1] += bins[bin];
    for (let last = top; last >= 0; ) {
      for (let place = last & -CHUNK; place <= last; place++) {
        const at = bins[Math.min(count - 1, ((times[place] * perTime - bucket) * count) | 0)]++;
        sortedTimes[at] = times[place];
        sortedItems[at] = items[place];
      }
      const chunk = last >> 4;
      last = earlier[chunk];
      earlier[chunk] = this.#free;
      this.#free = chunk;
    }
    this.#lasts[this.#slot] = -1;
    this.#inRing -= count;
    this.#at = 0;
    this.#count = fullest > MOST_IN_BIN ? 0 : count;
    if (fullest > MOST_IN_BIN) for (let at = 0; at < count; at++) this.#heap.push(sortedTimes[at], sortedItems[at]);
    else sortByInsertion(sortedTimes, sortedItems, count);
  }
}
