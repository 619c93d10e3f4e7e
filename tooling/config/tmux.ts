import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { type TestContext, vi } from 'vitest';

/** Runs a shell script in a tmux of its own, in a folder, for the length of one test; or skips that test and says why. */
export function openTmux({ skip, onTestFinished }: TestContext, folder: string, script: string) {
  if (spawnSync('tmux', ['-V']).error) {
    console.warn('Skipping a terminal test: there is no tmux on the path.');
    skip('there is no tmux on the path');
  }
  const { NO_COLOR: _, FORCE_COLOR: __, ...env } = process.env;
  const tmux = (...words: string[]): string =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, '.tmux'), ...words], { encoding: 'utf8', env });
  tmux(
    'new-session',
    '-d',
    '-x',
    '80',
    '-y',
    '24',
    '-c',
    folder,
    'bash',
    '-c',
    `${script}; echo "exit $?"; stty -a; sleep 600`,
  );
  onTestFinished(() => void tmux('kill-server'));
  return {
    tmux,
    /** Gives the screen once it matches. */
    shows: (pattern: RegExp): Promise<string> =>
      vi.waitFor(
        () => {
          const screen = tmux('capture-pane', '-p', '-J');
          if (!pattern.test(screen)) throw new Error(`${pattern} is not on this screen:\n${screen}`);
          return screen;
        },
        { timeout: 60_000 },
      ),
  };
}
