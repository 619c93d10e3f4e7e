import { cpSync } from 'node:fs';
import { library } from '@infection-percolation/config/tsup';

export default library({
  entry: ['src/main.ts'],
  onSuccess: async () => {
    cpSync('../../examples/diseases', 'dist/diseases', { recursive: true });
    cpSync('../web/dist', 'dist/web', { recursive: true });
  },
});
