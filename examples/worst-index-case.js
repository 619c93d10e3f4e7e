// Starts an outbreak from each person in turn, and ranks them by how many it reaches.
import { fileURLToPath } from 'node:url';
import { measure } from '@infection-percolation/analysis';
import { fromEdges, simulate } from '@infection-percolation/core';
import { readNetwork } from '@infection-percolation/io';

const file = await readNetwork(fileURLToPath(new URL('office.csv', import.meta.url)));
const office = fromEdges({ ...file, barriers: file.values });
const ranking = Array.from({ length: office.nodeCount }, (_, node) => {
  const { infected, peakTime } = measure(simulate(office, { infectivity: 0.9, recovery: 4, indexCases: [node] }));
  return { indexCase: office.idOf(node), infected, peakTime: Number(peakTime.toFixed(1)) };
});
console.table(ranking.sort((one, other) => other.infected - one.infected || one.peakTime - other.peakTime));
