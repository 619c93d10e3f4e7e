import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { exec, published } from './workspace.ts';

/** Later ones need Node 22. It is large, so it is only installed when it is needed. */
const VERDACCIO = 'verdaccio@6.1';

export interface LocalRegistry {
  readonly address: string;
  /** Points npm and pnpm at it, and hides the user's own settings and tokens from them. */
  readonly env: NodeJS.ProcessEnv;
  stop(): void;
}

/** Starts a registry on loopback that knows of no other. */
export async function startRegistry(folder: string): Promise<LocalRegistry> {
  mkdirSync(folder, { recursive: true });
  exec(folder, ['npm', 'install', '--prefix', '.', '--no-audit', '--no-fund', VERDACCIO]);
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const host = `127.0.0.1:${(probe.address() as AddressInfo).port}`;
  await once(probe.close(), 'close');
  const config = {
    storage: 'storage',
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  writeFileSync(join(folder, 'npmrc'), `//${host}/:_authToken=rehearsal\n`);
  const server = spawn(
    process.execPath,
    ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml', '--listen', host],
    { cwd: folder, stdio: 'ignore' },
  );
  const address = `http://${host}/`;
  const stop = (): void => void server.kill();
  for (let tries = 0; !(await fetch(`${address}-/ping`).catch(() => undefined))?.ok; tries++) {
    if (tries === 300 || server.exitCode !== null) {
      stop();
      throw new Error('Verdaccio did not start.');
    }
    await setTimeout(200);
  }
  return {
    address,
    stop,
    env: {
      npm_config_registry: address,
      npm_config_userconfig: join(folder, 'npmrc'),
      npm_config_noproxy: '127.0.0.1',
    },
  };
}

/** Throws unless every package of a repository would be published to this registry and no other. */
export function checkDestinations(root: string, { address, env }: Pick<LocalRegistry, 'address' | 'env'>): void {
  for (const { name, folder, publishConfig = {} } of published(root)) {
    const keys = ['registry', ...(name.startsWith('@') ? [`${name.split('/')[0]}:registry`] : [])];
    const settings = ['npm', 'pnpm'].flatMap((tool) =>
      keys.map((key) => exec(tool === 'npm' ? root : folder, [tool, 'config', 'get', key], env).trim()),
    );
    const own = Object.entries(publishConfig).flatMap(([key, value]) => (key.endsWith('registry') ? value : []));
    const other = [...own, ...settings].find((found) => found !== 'undefined' && found !== address);
    if (other !== undefined)
      throw new Error(`Refusing to publish: ${name} would go to ${other}, and the rehearsal's registry is ${address}.`);
  }
}
