import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFiles } from '@infection-percolation/io';
import { checkNumber, InputError } from '@infection-percolation/settings/internal';
import { addFolderFlags, type OutputFlags } from '../flags/output-flags.ts';
import { repeatedFlag } from '../flags/repeated-flag.ts';
import { printAside, printResult } from '../terminal/messages.ts';
import type { CommandDefinition } from './command.ts';

const USUAL_PORT = 4173;

export const web: CommandDefinition<OutputFlags & { readonly port?: string }> = {
  name: 'web',
  description: 'serve the simulator as a web page, or write it as a static site',
  examples: `
Examples:
  infperc web
  infperc web --out site`,
  declare(command) {
    command.option('--port <number>', `the port on this machine (default: ${USUAL_PORT}, or else any that is free)`);
    return addFolderFlags(command, 'write the site there, and serve nothing');
  },
  async action({ flags: { out, force, port } }) {
    if (repeatedFlag('module').length > 0) throw new InputError('--module: the page loads no modules. Leave it out.');
    // The build puts the page beside the command's own code.
    const folder = fileURLToPath(new URL('web', import.meta.url));
    if (out === undefined) return serve(folder, port);
    if (port !== undefined)
      throw new InputError('--port: with --out, the page is written and not served. Leave one out.');
    const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
    const names = await writeFiles(out, Object.fromEntries(files), { force });
    printAside(`Wrote ${names.length} files to ${out}. Any web server can host that folder, under any path.`);
  },
};

/** Only this machine can reach it, and it has nothing to give but the page's own files. */
async function serve(folder: string, port: string | undefined): Promise<void> {
  // From Node 22 on, importing this starts WebAssembly, which the other commands must be able to find missing.
  const { createServer } = await import('node:http');
  const { default: sirv } = await import('sirv');
  // A browser asks each time whether a file has changed, so that an upgrade shows at once.
  const server = createServer(sirv(folder, { etag: true }));
  if (port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, 0));
  else
    await listen(server, checkNumber('--port', port, { min: 0, max: 65_535, integer: true })).catch(({ code }) => {
      throw new InputError(
        `--port: ${port} is ${code === 'EADDRINUSE' ? 'in use' : 'not open to this user'}. Give another, or leave it out.`,
      );
    });
  printResult([`http://127.0.0.1:${(server.address() as AddressInfo).port}/`]);
  printAside('Open that address in a browser. Ctrl+C stops the server.');
}

function listen(server: Server, port: number): Promise<unknown> {
  return once(server.listen(port, '127.0.0.1'), 'listening');
}
