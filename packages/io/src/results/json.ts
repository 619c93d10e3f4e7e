/** The text of a JSON file. JSON has no infinity, so that is written as scenario files write it. */
export function formatJson(value: unknown): string[] {
  return [`${JSON.stringify(value, (_, item) => (item === Infinity ? 'inf' : item), 2)}\n`];
}
