import { groupingOf } from '@infection-percolation/analysis';
import { barrierSources, type Network, type Outbreak, resolveIndexCases, simulate } from '@infection-percolation/core';
import { memoizeLast } from '../memoize.ts';
import { type Chosen, chooserIn, withChosen } from '../model/chosen.ts';
import { type Contacts, contactsFrom, contactsKey, loadContacts } from '../model/contacts.ts';
import type { Environment } from '../model/environment.ts';
import { IdleCheck } from '../model/idle/check.ts';
import { rowsThatFit } from '../model/memory.ts';
import { originIn, populate } from '../model/population.ts';
import { scenarioResolver } from '../model/resolve.ts';
import { optionsIn } from '../model/simulate-options.ts';
import { indexCaseWarnings } from '../model/warnings/interventions.ts';
import { builtIn, withModuleNames } from '../modules/registries.ts';
import { checkScenario } from '../settings/check.ts';
import type { CheckedScenario, Scenario } from '../settings/table.ts';
import { type RunSummary, summarise, withExpected } from './summary.ts';
import { type Theories, theoriesOf } from './theories.ts';

/** One outbreak, with its settings and its summary. */
export interface Run {
  /** With every setting resolved, so that running it gives this run again. */
  readonly scenario: CheckedScenario;
  readonly outbreak: Outbreak;
  readonly summary: RunSummary;
  /** If the scenario asks for them. */
  readonly theories?: Theories;
  /** If an intervention chooses people ahead, as `vaccinate:target=best` does. */
  readonly chosen?: Chosen;
}

/** What hears of a run before it starts. */
export interface RunHooks {
  /** Hears the resolved scenario and its population, before the outbreak is simulated. It may throw to prevent that. */
  readonly onStart?: (scenario: CheckedScenario, network: Network) => void | Promise<void>;
}

/** Builds a scenario's network, runs its outbreak and measures it. Bad input throws an `InputError`. */
export function runScenario(input: Scenario = {}, environment: Environment & RunHooks = {}): Promise<Run> {
  return runnerOf(environment, true)(input);
}

/** Like `runScenario`, for one scenario after another: it keeps the last network and population for as long as they serve. It also takes a replicate. */
export function scenarioRunner(environment: Environment = {}): (input: Scenario, replicate?: number) => Promise<Run> {
  return runnerOf(environment, false);
}

function runnerOf(
  environment: Environment & RunHooks,
  isSingle: boolean,
): (input: Scenario, replicate?: number) => Promise<Run> {
  const { registries = builtIn, onProgress, freeMemory } = environment;
  const sources = barrierSources(registries.distributions);
  const cachedContacts = memoizeLast<Promise<Contacts>>();
  const [cachedUndrawn, cachedPopulation] = [memoizeLast<Network>(), memoizeLast<Network>()];
  const cachedChooser = memoizeLast<ReturnType<typeof chooserIn>>();
  const resolveUnits = scenarioResolver(environment);
  return async (input, replicate = 0) => {
    const scenario = checkScenario(await resolveUnits(input), registries);
    const key = contactsKey(scenario, registries);
    const contacts = await cachedContacts(key, () => loadContacts(scenario, environment, isSingle));

    onProgress?.('Drawing the barriers', 0);
    const barriers = scenario.barriers ?? contacts.barriers;
    const source = sources.create(barriers);
    const luck = { seed: scenario.seed, replicate };
    const from = (replicate > 0 && contacts.generated) || 0;
    const undrawn = cachedUndrawn([key, from && luck], () => contactsFrom(from, [contacts.network], registries, luck));
    const network = cachedPopulation([key, barriers, luck], () => populate(undrawn, source, luck));

    new IdleCheck(registries).add(network, barriers, [scenario]).report(input, environment);

    onProgress?.('Simulating', 1 / 3);
    const options = {
      ...optionsIn(network, registries, { barriers: source, ...luck })(scenario),
      engine: scenario.engine,
    };
    const origin = originIn(network, scenario, luck);
    if (scenario.by !== undefined) groupingOf(network, scenario.by);
    const choose = cachedChooser([key, barriers, from && luck], () =>
      chooserIn(undrawn, source, registries, environment),
    );
    const chosen = choose(scenario, from ? luck : { ...luck, replicate: 0 });
    const model = { ...withChosen(options, chosen), ...origin };
    const indexCases = resolveIndexCases(network, model);
    const settled = {
      network: contacts.settings,
      barriers,
      disease: { ...scenario.disease, infectivity: options.infectivity, rate: options.rate, r0: undefined },
      // A rule that finds nobody is kept, and finds nobody again.
      ...(indexCases.length > 0 && { indexCases: indexCases.map((node) => network.idOf(node)), indexRule: undefined }),
      sweep: undefined,
      threshold: undefined,
      fit: undefined,
    };
    const resolved = withModuleNames({ ...scenario, ...settled }, registries);
    await environment.onStart?.(resolved, network);
    const mostRows = freeMemory && rowsThatFit(freeMemory());
    const outbreak = simulate(network, { ...model, ...(indexCases.length > 0 && { indexCases }), mostRows });
    if (chosen && scenario.indexCases)
      for (const warning of indexCaseWarnings(outbreak)) environment.onNotice?.(warning);

    onProgress?.('Measuring', 2 / 3);
    const measured = summarise(outbreak, options, scenario, environment);
    const theories = scenario.theory ? theoriesOf(outbreak, options, source, scenario, environment) : undefined;
    const summary = withExpected(measured, theories?.edge);
    return { scenario: resolved, outbreak, theories, summary, ...(chosen && { chosen }) };
  };
}
