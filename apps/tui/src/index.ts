export { type Watched, type WatchOptions, watch } from './watch.ts';
