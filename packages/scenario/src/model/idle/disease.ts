import { numberIn } from '@infection-percolation/core';
import { quote } from '@infection-percolation/settings';
import { goesByRate } from '../../settings/disease-forms.ts';
import { type Fault, MOOT, type Scene } from './scene.ts';

type Setup = Pick<Scene, 'network' | 'disease' | 'layers' | 'all' | 'hasNoBarriers'>;

/** For each of the disease's settings that depend on another, always in one order: why it cannot act. */
export function diseaseFaults(setup: Setup): (Fault | undefined)[] {
  const { network, disease, layers = {}, all, hasNoBarriers } = setup;
  const { recovery, immunity = Infinity, infectivity = 1, law } = disease;
  const faultOf = (setting: string, hasStrength: boolean, why: string): Fault =>
    hasStrength ? { setting, message: `the ${setting} changes nothing: ${why}`, isError: true } : MOOT;
  const nobodyRecovers = recovery === Infinity && !network.attribute('recovery');
  const areBarriersNone =
    !Object.values(layers).some(({ barriers }) => barriers) &&
    all.every((given) => given && !(Number.isFinite(given.add) && given.add > 0)) &&
    hasNoBarriers();
  const remedy = `all barriers are 0. Give --barriers too, or leave it out`;
  return [
    spreadFault('recovery', setup),
    spreadFault('latency', setup),
    nobodyRecovers
      ? faultOf('immunity', immunity !== Infinity, 'nobody recovers. Give a --recovery, or leave it out.')
      : undefined,
    areBarriersNone ? faultOf('law', law.kind !== 'linear', `${remedy}.`) : undefined,
    areBarriersNone && goesByRate(disease)
      ? faultOf('infectivity', ![0, 1].includes(infectivity), `${remedy} and change the rate.`)
      : undefined,
  ];
}

function spreadFault(name: 'recovery' | 'latency', { network, disease }: Setup): Fault | undefined {
  const setting = `${name}Spread` as const;
  const [usual, column] = [disease[name], network.attribute(name)];
  if (!disease[setting] || typeof usual !== 'number') return undefined;
  const why =
    usual === 0 || usual === Infinity
      ? `it multiplies a ${name} of ${quote(usual)}. Give a --${name}, or leave it out.`
      : column &&
        Array.from(column).every((cell) => !Number.isNaN(numberIn(cell))) &&
        `everyone has a ${name} of their own. Leave it out.`;
  return why ? { setting, message: `the ${name} spread changes nothing: ${why}`, isError: true } : undefined;
}
