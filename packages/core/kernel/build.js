// Compiles the kernels into a module of the source, so that neither tests nor users need the compiler.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

export const OUTPUT = new URL('../src/kernel/kernel-bytes.ts', import.meta.url);

const FLAGS = '--optimizeLevel 3 --runtime stub --enable simd --importMemory --noAssert --outFile out'.split(' ');

function readFile(name) {
  const file = new URL(name, import.meta.url);
  if (!existsSync(file)) return null;
  // V8 does not inline, and a call spills every vector.
  const inlined = name === 'hash.ts' ? /^(?=(?:export )?function )/gm : /^(?=function )/gm;
  return readFileSync(file, 'utf8').replace(inlined, '@inline ');
}

async function compile(name) {
  let hex = '';
  const writeFile = (_, bytes) => {
    hex = Buffer.from(bytes).toString('hex');
  };
  const { error, stderr } = await asc.main([`${name}.ts`, ...FLAGS], { readFile, writeFile, listFiles: () => [] });
  if (error) throw new Error(stderr.toString());
  const lines = hex.match(/.{1,112}/g).map((line) => `  '${line}',\n`);
  return `export const ${name.toUpperCase()}_HEX: string = [\n${lines.join('')}].join('');\n`;
}

/** The text that belongs in `OUTPUT`. */
export async function compileKernels() {
  const kernels = [];
  for (const name of ['lattice', 'graph', 'batch', 'draws', 'bins']) kernels.push(await compile(name));
  return `// Written by kernel/build.js. Do not edit.\n${kernels.join('\n')}`;
}

if (process.argv[1] === import.meta.filename) writeFileSync(OUTPUT, await compileKernels());
