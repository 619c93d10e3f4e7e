// npm runs this when it installs the repository from git. It builds the packages, and gathers them into `bundle/`, where they
// import each other by path, since none of them is installed.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setUp } from './workspace.js';

// Installing in a checkout runs this too, and so does the set-up below.
const isCheckout = existsSync('.git') && process.env.npm_config_user_agent?.startsWith('pnpm');
if (!process.env.INFPERC_SETTING_UP && !isCheckout) {
  await setUp();
  rmSync('bundle', { recursive: true, force: true });
  for (const parent of ['packages', 'apps']) {
    for (const name of readdirSync(parent)) {
      const folder = join('bundle', name, 'dist');
      cpSync(join(parent, name, 'dist'), folder, { recursive: true });
      for (const file of readdirSync(folder).map((file) => join(folder, file))) {
        const code = readFileSync(file, 'utf8');
        writeFileSync(
          file,
          code.replace(/(from |import\(|import )"@infection-percolation\/(\w+)"/g, '$1"../../$2/dist/index.js"'),
        );
      }
    }
  }
  cpSync('apps/cli/bin.js', 'bundle/cli/bin.js');
}
