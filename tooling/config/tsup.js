/**
 * The config of a published package. The script `build` bundles it into `dist/`. The script `types` writes its types into `types/`, which
 * takes far longer, and which nobody needs who only runs the command.
 * @param {import('tsup').Options} own
 * @param {string[]} entry the files that it exports
 * @returns {import('tsup').Options}
 */
export function library(own = {}, entry = ['src/index.ts']) {
  const common = { entry, format: 'esm', target: 'es2023', removeNodeProtocol: false, clean: true };
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  const types = { outDir: 'types', dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0' } } };
  return { ...common, ...(process.env.npm_lifecycle_event === 'types' ? types : own) };
}
