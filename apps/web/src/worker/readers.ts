// A file of its own, so that the readers stay out of the first screen.
export { builtIn, memoryFiles } from '@infection-percolation/io/browser';
