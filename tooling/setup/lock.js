import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/**
 * Does the work while no other process holds this file, so that commands started together set up once.
 * @param {string} file
 * @param {() => void} work
 * @returns {Promise<void>}
 */
export async function withLock(file, work) {
  for (let tries = 0; !take(file); tries++) {
    if (tries === 0) console.error(`Waiting for another set-up to finish. If there is none, delete ${file}.`);
    await setTimeout(250);
    if (isAbandoned(file)) rmSync(file, { force: true });
  }
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}

/** @type {(file: string) => boolean} */
function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** @type {(file: string) => boolean} */
function isAbandoned(file) {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(readFileSync(file, 'utf8')), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @type {(error: unknown) => string | undefined} */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;
