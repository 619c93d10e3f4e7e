/** @type {import('tsup').Options} */
export const library = {
  entry: ['src/index.ts'],
  format: 'esm',
  target: 'es2023',
  removeNodeProtocol: false,
  clean: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};
