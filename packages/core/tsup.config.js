import { library } from '@infection-percolation/config/tsup';

export default library({
  plugins: [
    {
      // esbuild turns every top-level `const` into `var`, and so undoes what engines/windows/batch.ts relies on.
      name: 'keep-constants',
      renderChunk: (code) => ({ code: code.replace(/^var (?=\w+ = new \w+Array\(|[A-Z_]+ = )/gm, 'const ') }),
    },
  ],
});
