import { library } from '@infection-percolation/config/tsup';

export default library();
