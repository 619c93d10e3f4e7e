// Runs before anything is installed, so it is plain JavaScript, typed in comments, on Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withLock } from './lock.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const home = join(root, '.setup');

/**
 * Runs a command in the repository's root, with the pinned pnpm and the workspace's tools on its path.
 * @param {string[]} words the command and its arguments
 * @param {import('node:child_process').StdioOptions} stdio
 * @returns {number} its exit code
 */
export function run([command, ...rest], stdio) {
  const tools = [home, root].map((folder) => join(folder, 'node_modules', '.bin'));
  const env = {
    ...process.env,
    PATH: [...tools, process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: '1',
    INFPERC_SETTING_UP: '1',
  };
  // On Windows these tools are .cmd files, which only a shell starts.
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync(command, shell ? rest.map((word) => `"${word}"`) : rest, {
    cwd: root,
    env,
    stdio,
    shell,
  });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  return status ?? 1;
}

/**
 * Installs and builds whatever is missing or out of date. All output goes to stderr.
 * @param {{ only?: string }} [options] `only` names the one step to take
 * @returns {Promise<void>}
 */
export async function setUp({ only } = {}) {
  const wanted = steps().filter(({ name }) => name === (only ?? name));
  if (wanted.every(isDone)) return;
  mkdirSync(home, { recursive: true });
  await withLock(join(home, 'lock'), () => {
    for (const step of wanted) if (!isDone(step)) perform(step);
  });
}

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} title
 * @property {string[]} command
 * @property {() => string} state changes whenever the step has to be done again
 */

/** @returns {Step[]} */
function steps() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  /** @type {(folders: string[], name: string) => string[]} */
  const inEach = (folders, name) => folders.map((folder) => join(folder, name));
  return [
    {
      name: 'pnpm',
      title: `Fetching ${packageManager} into .setup/`,
      command: [
        'npm',
        'install',
        '--prefix',
        home,
        '--no-save',
        '--no-audit',
        '--no-fund',
        '--loglevel=error',
        packageManager,
      ],
      state: () => `${packageManager} ${existsSync(join(home, 'node_modules', 'pnpm'))}`,
    },
    {
      name: 'install',
      title: 'Installing dependencies',
      command: [
        'pnpm',
        'install',
        '--frozen-lockfile',
        '--prod=false',
        '--reporter=append-only',
        '--config.confirmModulesPurge=false',
      ],
      state: () =>
        fingerprint([
          'pnpm-lock.yaml',
          'node_modules/.modules.yaml',
          ...inEach(['.', ...workspaces()], 'package.json'),
        ]),
    },
    {
      name: 'build',
      title: 'Building',
      command: ['turbo', 'run', 'build', '--output-logs=errors-only'],
      state: () => fingerprint(['pnpm-lock.yaml', 'tooling/config', 'examples/diseases', ...published()]),
    },
  ];
}

/** @returns {string[]} */
function published() {
  return ['packages', 'apps', 'modules'].filter((folder) => existsSync(join(root, folder))).flatMap(entries);
}

/** @returns {string[]} the folder of each package, from the root */
export function workspaces() {
  return [...published(), ...entries('tooling'), 'examples'];
}

/** @type {(step: Step) => boolean} */
function isDone({ name, state }) {
  const stamp = join(home, name);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === state();
}

/** @type {(step: Step) => void} */
function perform({ name, title, command, state }) {
  console.error(`${title}…`);
  if (run(command, ['ignore', 2, 2]) !== 0) {
    console.error(`Set-up stopped at "${command.join(' ')}". Mend the cause shown above, then run this again.`);
    process.exit(1);
  }
  writeFileSync(join(home, name), state());
}

/** @type {(folder: string) => string[]} */
function entries(folder) {
  return readdirSync(join(root, folder))
    .filter((name) => !['node_modules', 'types'].includes(name) && !name.startsWith('.'))
    .map((name) => join(folder, name));
}

/**
 * The file at a path, or all the files under it.
 * @type {(path: string) => string[]}
 */
export function filesIn(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ? entries(path).flatMap(filesIn) : [path];
}

/**
 * A hash of the names, sizes and times of these files, and of all files in these folders but tests.
 * @type {(paths: string[]) => string}
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesIn).filter((path) => !path.endsWith('.test.ts'))) {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}
