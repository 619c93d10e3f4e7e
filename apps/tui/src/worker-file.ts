/** The built worker. This path leads to it both from this file and from the bundle. */
export const WORKER_FILE: URL = new URL('../dist/worker.js', import.meta.url);
