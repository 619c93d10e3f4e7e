export {
  type Axis,
  type ChartOptions,
  type ColourBar,
  chart,
  type Key,
  type Slope,
  type Trace,
} from './charts/chart.ts';
export { type TimeScale, timeScale } from './charts/time-scale.ts';
export { rampColours, SERIES_COLOURS, STATE_COLOURS } from './colours.ts';
export { type Layout, type LayoutOptions, layOut } from './maps/layout.ts';
export { type MapOptions, snapshot, stateKey, timeMap } from './maps/map-pictures.ts';
export { paintStates, paintValues, type ValueRange, valueRange } from './maps/paint.ts';
export { aspectOf, type Projection, project, type Viewport } from './maps/projection.ts';
export { PALETTE, type Raster, rampShade, SHADES } from './maps/raster.ts';
export { type MovieOptions, movie } from './movies/movie.ts';
export { type Playback, playbackOf } from './movies/playback.ts';
export { arrange, type Grid, withInset, withLine } from './pictures/compose.ts';
export { type Box, type Picture, pictureFiles, toPng, toSvg } from './pictures/picture.ts';
export { escapeXml, formatValue, subscripts } from './pictures/text.ts';
export { type CurveChartOptions, comparisonChart, curveChart } from './results/curve-chart.ts';
export { sweepCharts } from './results/sweep-charts.ts';
export type { SweepTable } from './results/sweep-table.ts';
export { type ThresholdTable, thresholdCharts } from './results/threshold-charts.ts';
