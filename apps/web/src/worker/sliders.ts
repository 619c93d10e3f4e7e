import { diseaseOf, type Registries, type Run, type Scenario } from '@infection-percolation/scenario';
import { type Choice, formatChoice } from '@infection-percolation/settings';
import { thresholdOf } from '@infection-percolation/view';
import { tickStep } from 'd3-array';

/** A number that can be dragged. */
export interface Slider {
  readonly flag: string;
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly step: number;
  /** The flag's text, with `#` in the place of the number. */
  readonly pattern: string;
  /** Whether the far end stands for never. */
  readonly endsInNever?: boolean;
  /** The value at which an epidemic sets in, where that is known. */
  readonly threshold?: number;
}

/** From 0 to a round number at or beyond `most`. */
function reaching(most: number): Pick<Slider, 'max' | 'step'> {
  const round = tickStep(0, most || 1, 4);
  const max = Number((Math.ceil((most || 1) / round) * round).toPrecision(6));
  return { max, step: tickStep(0, max, 200) };
}

/** How hard the disease pushes, in the form in which it was given; and how long it lasts, if one number says so. */
export function slidersOf(run: Run, given: Scenario, registries: Registries): Slider[] {
  const { infectivity, rate } = run.summary;
  const r0 = given.disease?.r0 === undefined ? undefined : Number(given.disease.r0);
  const strength =
    r0 !== undefined
      ? { flag: 'r0', label: 'R0', value: r0, ...reaching(Math.max(5, 1.5 * r0)), threshold: 1 }
      : rate !== undefined
        ? { flag: 'rate', label: 'Rate', value: rate, ...reaching(2.5 * rate) }
        : {
            flag: 'infectivity',
            label: 'Infectivity',
            value: infectivity,
            ...reaching(infectivity > 1 ? 1.5 * infectivity : 1),
            threshold: thresholdOf(run, registries)?.value,
          };
  const { recovery, transmissionTime } = diseaseOf(run.scenario);
  const mean = (recovery as Choice | undefined)?.mean;
  const value = typeof recovery === 'number' ? recovery : mean;
  if (typeof value !== 'number') return [{ ...strength, pattern: '#' }];
  const usual = 20 * (transmissionTime ?? (value < Infinity ? value / 8 : 1));
  const lasting = {
    flag: 'recovery',
    label: value === mean ? 'Mean time to recover' : 'Time to recover',
    value,
    ...reaching(value < usual || value === Infinity ? usual : 2 * value),
    pattern: value === mean ? formatChoice({ ...(recovery as Choice), mean: '#' }) : '#',
    endsInNever: value !== mean,
  };
  return [{ ...strength, pattern: '#' }, lasting];
}
