import { library } from '@infection-percolation/config/tsup';

// zod is a development dependency, so the few parts in use are inlined. Loading all of it would double start-up time.
export default library({}, ['src/index.ts', 'src/contracts.ts']);
