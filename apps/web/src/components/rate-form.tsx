import { proxy } from 'comlink';
import { type ReactNode, useEffect, useState } from 'react';
import { connect } from '../hooks/connect.ts';
import { usePage } from '../hooks/use-page.ts';
import { changed } from '../settings/flags.ts';
import { Advice } from './advice.tsx';

/** A log of contacts needs a rate in place of an R0. This finds the one that gives that R0, on a worker of its own. */
export function RateForm({ r0 }: { readonly r0: number }): ReactNode {
  const { setup, flags, fields, suit } = usePage();
  const [{ wanted, error }, setSearch] = useState<{ readonly wanted?: number; readonly error?: string }>({});
  const isDaily = !flags.days && (flags.repeat?.at(-1) ?? '1d') === '1d';
  const [pauses, setPauses] = useState(true);
  const [done, setDone] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the rest changes only with the setup
  useEffect(() => {
    if (wanted === undefined) return;
    const { simulator, give, failed, stop } = connect();
    const repeated = { repeat: flags.repeat ?? ['1d'] };
    give(setup.files);
    failed.then((error) => setSearch({ error }));
    simulator
      .rate(changed(flags, repeated, fields), wanted, isDaily && pauses, proxy(setDone))
      .then(({ value, error }) => (value ? suit({ ...repeated, ...value }) : setSearch({ error })));
    return stop;
  }, [wanted, setup]);
  return (
    <form className="row" action={(data) => setSearch({ wanted: Number(data.get('wanted')) })}>
      <p>
        <Advice
          message={
            error ??
            'A log of contacts needs a rate of transmission, which the page can find from R0. It plays the days of the log again and again for that, and for the outbreak.'
          }
        />
      </p>
      <label>
        A first case infects <input name="wanted" type="number" min={0.1} step="any" defaultValue={r0} required />{' '}
        others on average (R0).
      </label>
      {isDaily && (
        <label>
          <input
            type="checkbox"
            checked={pauses}
            disabled={wanted !== undefined}
            onChange={({ target }) => setPauses(target.checked)}
          />{' '}
          Nobody meets at weekends, unless the log has six busy days in a row.
        </label>
      )}
      {wanted === undefined ? (
        <button type="submit">Find the rate</button>
      ) : (
        <progress aria-label="Finding the rate" value={done} />
      )}
    </form>
  );
}
