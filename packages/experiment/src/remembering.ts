/** Keeps one value, and makes it anew when its key, which is any plain data, changes. */
export function remembering<Value>(): (key: unknown, make: () => Value) => Value {
  let last: { readonly key: string; readonly value: Value } | undefined;
  return (data, make) => {
    const key = JSON.stringify(data);
    if (last?.key !== key) {
      // The old value may be large, so it is let go first.
      last = undefined;
      last = { key, value: make() };
    }
    return last.value;
  };
}
