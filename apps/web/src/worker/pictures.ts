// A file of its own, so that the charts stay out of the first screen.
export { curveChart, timeMap, toSvg } from '@infection-percolation/plot/browser';
