const FILES = import.meta.glob<string>('../../../../examples/diseases/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The files of the diseases that come with the command, by name. */
export const DISEASES: ReadonlyMap<string, string> = new Map(
  Object.entries(FILES).map(([path, text]) => [path.replace(/^.*\/|\.yaml$/g, ''), text]),
);

export const DISEASE_NAMES: readonly string[] = [...DISEASES.keys()].sort();
