/** The model word for word, with no queue, no cut-off and no code in common with the engines. */
export function naiveOutbreak(
  { nodeCount, edges, directed },
  { infectivity, recovery, transmissionTime, rate, indexCases, until },
) {
  const arcs = edges
    .flatMap(([source, target, barrier]) =>
      directed
        ? [[source, target, barrier]]
        : [
            [source, target, barrier],
            [target, source, barrier],
          ],
    )
    .map(([source, target, barrier]) => ({
      source,
      target,
      barrier,
      delay: transmissionTime / rate(1 - barrier / infectivity),
    }))
    .filter(
      ({ source, target, barrier, delay }) =>
        source !== target && barrier < infectivity * (1 - 1e-12) && delay < recovery * (1 - 1e-12),
    );

  const times = Array.from({ length: nodeCount }, (_, node) => (indexCases.includes(node) ? 0 : Infinity));
  for (let changed = true; changed; ) {
    changed = false;
    for (const { source, target, delay } of arcs) {
      if (times[source] + delay >= times[target] || times[source] + delay > until * (1 + 1e-12)) continue;
      times[target] = times[source] + delay;
      changed = true;
    }
  }
  const rivals = times.map((time, node) =>
    arcs
      .filter(
        ({ source, target, delay }) =>
          target === node && times[source] + delay - time <= Math.min(1e-12 * time, 1e-10 * transmissionTime),
      )
      .map(({ source }) => source),
  );
  return { times, rivals };
}

export function edgesOf(network) {
  const edges = [];
  network.forEachEdge((...edge) => edges.push(edge));
  return edges;
}
