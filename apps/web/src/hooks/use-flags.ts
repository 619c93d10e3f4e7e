import { useEffect, useState } from 'react';
import { addressOf, readAddress } from '../settings/address.ts';
import type { Field, Flags } from '../settings/flags.ts';

/** Browsers limit how often an address may change, and a slider would pass that. */
const SETTLE_MS = 200;

/** The page's flags, which its address gives and follows. There are none until the fields are known. */
export function useFlags(fields: readonly Field[] | undefined): {
  flags: Flags | undefined;
  /** About the link. */
  notices: readonly string[];
  /** How many links have been opened. */
  links: number;
  setFlags(flags: Flags): void;
} {
  const [state, setState] = useState<{ flags?: Flags; notices: readonly string[]; links: number }>({
    notices: [],
    links: 0,
  });
  const { flags } = state;

  useEffect(() => {
    if (!fields) return;
    // By the time of the event, the address may have been written over with the earlier flags.
    const read = ({ newURL }: { newURL: string }): void =>
      setState(({ links }) => ({ ...readAddress(new URL(newURL).hash, fields), links: links + 1 }));
    read({ newURL: location.href });
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, [fields]);

  useEffect(() => {
    if (!fields || !flags) return;
    const timer = setTimeout(
      () => history.replaceState(null, '', addressOf(flags, fields) || location.pathname + location.search),
      SETTLE_MS,
    );
    return () => clearTimeout(timer);
  }, [fields, flags]);

  return { ...state, flags, setFlags: (next) => setState(({ links }) => ({ flags: next, notices: [], links })) };
}
