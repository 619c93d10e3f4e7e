import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The site holds other people's code, and so must carry their licences. Vite's own list leaves out what is in a worker.
 * `collect` goes into every build, and `write` into the last.
 * @returns {{ collect: import('vite').Plugin, write: import('vite').Plugin }}
 */
export function licences() {
  const folders = new Map();
  const collect = {
    name: 'collect-licences',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder, name] = /^[^\0]*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/')) ?? [];
        if (name) folders.set(name, folder);
      }
    },
  };
  const write = {
    name: 'write-licences',
    generateBundle() {
      const texts = [...folders.keys()].sort().map((name) => {
        const folder = folders.get(name);
        const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own));
        const stated = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).license;
        return `== ${name} ==\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : stated}\n`;
      });
      // pnpm takes any file with "licence" in its name for the package's own, and then packs no other.
      this.emitFile({ type: 'asset', fileName: 'third-party.txt', source: texts.join('\n') });
    },
  };
  return { collect, write };
}
