import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** A port on loopback on which nothing listens. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export interface RedisServer {
  /** Ends it as a crash would. */
  kill(): Promise<void>;
}

/** Starts a Redis on loopback, which keeps its files in a folder and saves only when told to. */
export async function startRedis(folder: string, port: number, flags: readonly string[] = []): Promise<RedisServer> {
  const server: ChildProcess = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dir',
    folder,
    ...flags,
  ]);
  const ended = once(server, 'exit');
  let log = '';
  await new Promise((resolve, reject) => {
    server.stdout?.on('data', (text) => {
      log += text;
      if (log.includes('Ready to accept connections')) resolve(undefined);
    });
    ended.then(() => reject(new Error(`redis-server ended:\n${log}`)), reject);
  });
  return {
    async kill() {
      server.kill('SIGKILL');
      await ended;
    },
  };
}
