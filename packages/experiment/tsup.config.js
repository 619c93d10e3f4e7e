export { library as default } from '@infection-percolation/config/tsup';
