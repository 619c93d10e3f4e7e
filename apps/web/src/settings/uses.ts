import { OWN } from './flags.ts';

/** What a dropped file can be, by the flag that then names it. One with no flag is there for a scenario to name. */
export const USES: Readonly<Record<string, string>> = {
  network: 'contacts',
  nodes: 'people',
  groups: 'groups',
  [OWN.scenario]: 'a scenario',
  '': 'named by a setting',
};

const OF_PEOPLE = /node|people|person|pupil|student|attribut|meta|vertic|particip/i;
const OF_CONTACTS = /edge|contact|link|network|pair|\.(graphml|gexf|gml|net|mtx|json)(\.gz)?$/i;
/** A first line that names two ends. */
const TWO_ENDS = /^.*(\bsource\b.*\btarget\b|\bfrom\b.*\bto\b)/i;

/** The likeliest use of each of some files that were dropped together. `named` is the text of a scenario that is already there. */
export function usesOf(files: readonly { readonly name: string; readonly start: string }[], named = ''): string[] {
  const isScenario = ({ name, start }: (typeof files)[number]): boolean =>
    /\.ya?ml$/i.test(name) || (/\.jsonc?$/i.test(name) && /"(disease|network|interventions|policies)"\s*:/.test(start));
  const texts = [named, ...files.filter(isScenario).map(({ start }) => start)].join('\n');
  const taken = new Set<string>();
  return files.map((file) => {
    if (texts.includes(file.name)) return '';
    const isPeople = OF_PEOPLE.test(file.name) && !OF_CONTACTS.test(file.name) && !TWO_ENDS.test(file.start);
    const likely = isScenario(file) ? [OWN.scenario] : isPeople ? ['nodes'] : ['network', 'nodes'];
    const use = likely.find((flag) => !taken.has(flag)) ?? '';
    taken.add(use);
    return use;
  });
}
