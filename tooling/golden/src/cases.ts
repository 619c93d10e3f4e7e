/** Commands that run one after another, in a folder that holds the files of `inputs/`. */
export interface Case {
  readonly name: string;
  /** The words after `infperc`, divided by spaces. */
  readonly commands: readonly string[];
  /** Whether the files in `out/` are stored whole, and not only by their hashes. */
  readonly storesFolder?: boolean;
  /** An earlier case, whose stored folder is copied to `out/` first. */
  readonly startsFrom?: string;
  readonly isRefused?: boolean;
}

/** With this, one process gives the summary as text, the object of `--json`, and every other file. */
const OUT = '--no-pictures --out out';
const TOWN = '--network town.csv --nodes people.csv';
const SMALL = '--lattice 12x12';
const LONG_SWEEP = `sweep --lattice 8x8,9x9 --infectivity 0.6,0.9 --recovery 4,inf --replicates 6 ${OUT}`;
const TOWN_SWEEP = `sweep ${TOWN} --barriers uniform --r0 1,2 --latency 1 --intervention vaccinate:share=0.1,0.3 --replicates 5 ${OUT}`;

/** Makes a case of each entry, with a common start to its name and a common frame around its flags. */
function group(prefix: string, frame: (flags: string) => string, entries: Record<string, string>): Case[] {
  return Object.entries(entries).map(([name, flags]) => ({ name: `${prefix}-${name}`, commands: [frame(flags)] }));
}

const resultFolders: Case[] = [
  { name: 'folder-run', commands: [`run --lattice 6x6 --infectivity 0.8 --recovery 4 ${OUT}`] },
  {
    name: 'folder-run-file',
    commands: [`run ${TOWN} --latency 1 --by class --intervention vaccinate:share=0.2,from=2 ${OUT}`],
  },
  { name: 'folder-sweep', commands: [LONG_SWEEP] },
  { name: 'folder-sweep-file', commands: [TOWN_SWEEP] },
  { name: 'folder-compare', commands: [`compare open.yaml masks.yaml vaccine.yaml --replicates 5 ${OUT}`] },
  {
    name: 'folder-threshold',
    commands: [`threshold --lattice 6x6 --recovery 4 --sizes 6,8,12 --replicates 20 ${OUT}`],
  },
  {
    name: 'folder-fit',
    commands: [
      `fit --generate mixed:200 --rate 0.5..3 --recovery exponential:mean=1..6 --data cases.csv --observe cases=new:infected --runs 1000 ${OUT}`,
    ],
  },
  { name: 'unfinished-sweep', commands: [`${LONG_SWEEP} --shard 1/3`] },
  { name: 'unfinished-sweep-file', commands: [`${TOWN_SWEEP} --shard 2/2`] },
].map((entry) => ({ ...entry, storesFolder: true }));

const reopenedFolders: Case[] = [
  { name: 'again-run', startsFrom: 'folder-run', commands: ['run out/scenario.yaml --out out'] },
  { name: 'again-run-file', startsFrom: 'folder-run-file', commands: ['run out/scenario.yaml --out out'] },
  { name: 'again-sweep-read-back', startsFrom: 'folder-sweep', commands: ['sweep out/scenario.yaml --out out'] },
  { name: 'again-sweep-by-flags', startsFrom: 'folder-sweep-file', commands: [`${TOWN_SWEEP} --json`] },
  {
    name: 'again-sweep-forced',
    startsFrom: 'folder-sweep-file',
    commands: ['sweep out/scenario.yaml --out out --force'],
  },
  {
    name: 'again-compare',
    startsFrom: 'folder-compare',
    commands: [
      'compare out/scenario-1.yaml out/scenario-2.yaml out/scenario-3.yaml --json',
      `compare open.yaml masks.yaml vaccine.yaml --replicates 5 ${OUT}`,
    ],
  },
  { name: 'again-threshold', startsFrom: 'folder-threshold', commands: ['threshold out/scenario.yaml --out out'] },
  {
    name: 'again-fit',
    startsFrom: 'folder-fit',
    commands: ['sweep --posterior out --replicates 5 --json', 'fit out/scenario.yaml --out out'],
  },
  {
    name: 'again-other-run',
    startsFrom: 'folder-run',
    commands: ['run out/scenario.yaml --seed 2 --out out'],
    isRefused: true,
  },
  { name: 'resume-sweep', startsFrom: 'unfinished-sweep', commands: [`${LONG_SWEEP} --shard 2/3`, LONG_SWEEP] },
  { name: 'resume-sweep-file', startsFrom: 'unfinished-sweep-file', commands: [TOWN_SWEEP] },
  { name: 'resume-other-sweep', startsFrom: 'unfinished-sweep', commands: [`${LONG_SWEEP} --seed 2`], isRefused: true },
];

// The export has every contact with its barrier, and every person with their attributes.
const generators = group('generate', (flags) => `run --generate ${flags} --export network.csv --json`, {
  'small-world': 'small-world:nodes=200,degree=6,rewire=0.2',
  shortcuts: 'shortcuts:side=12,share=0.1 --seed 2',
  kleinberg: 'kleinberg:side=12,links=2,exponent=1.5',
  'scale-free': 'scale-free:nodes=200,links=2 --index-cases degree:2',
  random: 'random --seed 3',
  configuration: 'configuration:nodes=200,degrees=2/3/6',
  'power-law': 'configuration:nodes=200,degrees=2,exponent=2.5',
  geometric: 'geometric:nodes=200,degree=7',
  blocks: 'blocks:nodes=200,blocks=3 --barriers mixing:block --index-cases random:count=2,where=block=1 --by block',
  'uneven-blocks': 'blocks:sizes=30/120,within=5,between=0.5',
});

// One group exposes everyone, so exactly the vaccinated are missing from infections.csv.
const vaccinated = group(
  'vaccinated',
  (flags) =>
    `run ${TOWN} --groups everyone.csv --index-case p04 --intervention vaccinate:${flags} --export who.csv ${OUT}`,
  {
    random: 'share=0.4',
    degree: 'share=0.4,target=degree',
    acquaintance: 'share=0.4,target=acquaintance',
    ring: 'share=0.7,target=ring,steps=2',
    where: 'share=0.5,target=acquaintance,where=age>=40',
    listed: 'share=0.5,nodes=p01/p02/p03/p10/p20/p21',
  },
);

const runs = group('run', (flags) => `run ${flags} ${OUT}`, {
  defaults: '--seed 1',
  theory: '--lattice 40x40 --infectivity 2 --recovery 4 --theory',
  'theory-declined': `${SMALL} --latency 1 --theory`,
  heap: '--lattice 30x30 --engine heap --barriers normal:mean=0.4,sd=0.2 --law power:3 --recovery 30',
  cubic: '--lattice 7x7x7 --periodic all --barriers bimodal:sd=0.2 --law saturating:k=2 --infectivity 0.5',
  'four-dimensions': '--lattice 4x4x4x4 --periodic xz --barriers beta:alpha=2,beta=5 --infectivity 0.3 --recovery inf',
  triangular: '--lattice triangular:12x12 --periodic xy --barriers power-law:exponent=1.5 --r0 3',
  honeycomb: '--lattice honeycomb:12x12 --periodic none --barriers uniform:min=0.1,max=0.7 --transmission-time 0.5',
  ties: `${SMALL} --barriers 0.3 --index-case 0 --index-case 77 --until 6`,
  'nothing-spreads': `${SMALL} --recovery 0.5`,
  mixture: `${SMALL} --barriers mixture:of=uniform/(normal:sd=0.1),weights=3/1 --index-cases random:3 --seed 5`,
  empirical: `${SMALL} --barriers empirical:sample=0.1/0.4/0.95 --index-cases all:where=y=0`,
  exponential: `${SMALL} --barriers exponential:0.4 --latency 2`,
  lognormal: `${SMALL} --barriers lognormal:sd=0.5,mean=0.5 --law power:0.5 --by y`,
  stratified: '--lattice 20x20 --barriers stratified --infectivity 0.6',
  rules: `${TOWN} --barriers rules:from=(class=A)/(age>=50),to=(class=B)/(age<50),use=0.1/(normal:sd=0.1),elsewhere=beta`,
  asymmetric: `${SMALL} --barriers asymmetric:of=beta --export arcs.graphml`,
  susceptibility: '--generate random:200 --barriers susceptibility:exponent=2,max=20 --r0 2',
  column: `${TOWN} --barriers column:metres --infectivity 6 --export town.gexf`,
  strength: `${TOWN} --barriers strength:weight,scale=rank --index-cases degree:count=2,where=class=A|C`,
  'strength-log': '--network town.csv --barriers strength:4,scale=log --directed --index-case p09',
  distance: '--network town.csv --barriers distance:metres --nodes classes.txt --node-columns id,class --by class',
  objects: 'objects.json',
  spreads: `${SMALL} --latency 2 --latency-spread lognormal:sd=0.5 --recovery-spread exponential`,
  'latency-spread': '--generate small-world:150 --latency 3 --latency-spread exponential --r0 2.5',
  'own-durations': '--network town.csv --nodes durations.csv',
  waning: `${SMALL} --recovery 4 --immunity 2 --latency 0.5 --until 40 --by x`,
  layers: '--network layers.csv --intervention barriers:layer=school,from=1,until=6',
  spells: '--network spells.csv --barriers uniform --index-cases random:2',
  groups: '--network town.csv --groups groups.csv --infectivity 0.5 --index-cases random:3',
  'groups-alone': '--network groups.hif.json --infectivity 1.5',
  log: '--network log.dat --columns time,source,target --time-unit s --step 40 --repeat 15m --transmission-time 10s --recovery 1h --latency 2m',
  'static-log':
    '--network log.dat --columns time,source,target --no-header --delimiter tab --static --barriers strength:count',
  dates:
    '--network dates.csv --dates dmy --transmission-time 20m --recovery 2d --index-case p01 --until 2024-03-06T12:00 --intervention infectivity:0.5,from=12:30:00,until=1d',
  school: 'sent-home.yaml --by class',
  'time-unit': `${SMALL} --time-unit d --recovery 1w --latency 36h --immunity 2w --transmission-time 12h --until 8w --intervention isolate:after=2d,from=1w`,
  everything: 'everything.yaml --export everything.graphml',
  masks: '--lattice 20x20 --intervention infectivity:factor=0.6,startAt=0.05,stopAt=0.02 --recovery 5',
  lockdowns: `${SMALL} --intervention barriers:add=0.4,from=2,until=30,every=6,lasting=3,where=x<6`,
  isolation: `${SMALL} --latency 1 --intervention isolate:after=1.5,share=0.6,add=0.5`,
  treatment: `${SMALL} --r0 2.4 --intervention treat:factor=0.3,share=0.7,from=3`,
  seasons: `${SMALL} --immunity 5 --until 60 --law saturating --intervention season:period=20,amplitude=0.5,peak=4,steps=12`,
  'late-ring': '--lattice 16x16 --intervention vaccinate:target=ring,after=1.5,share=0.6,add=0.4,from=3,until=15',
  'two-vaccines':
    '--generate scale-free:200 --intervention vaccinate:share=0.1,target=degree --intervention vaccinate:share=0.5,add=0.3,from=2,until=6',
  'escaped-ids': '--network messy.txt --header --barriers strength:strength --index-case 007',
  'raw-ids': '--network messy.txt --raw-ids --infectivity 2',
  module:
    '--module module.js --generate tree:60 --barriers ramp:0.6 --law root --intervention masks:0.9,from=3 --intervention lottery:0.1',
  'module-format': '--module module.js --network chain.arrows --index-case ann --infectivity 2',
});

const formats = group('format', (flags) => `run --network ${flags} --infectivity 1.2 --export read.csv --json`, {
  graphml: 'small.graphml --no-directed',
  gexf: 'small.gexf --barriers distance:weight',
  gml: 'small.gml --format gml',
  pajek: 'small.net --barriers column:weight',
  'matrix-market': 'small.mtx --barriers strength:weight',
  json: 'small.json',
  matrix: 'matrix.csv',
  excel: 'small.xlsx --format excel:sheet=contacts',
  gzip: 'bare.txt.gz',
});

const inspections = group('inspect', (flags) => `inspect ${flags}`, {
  office: 'office.csv',
  town: 'town.csv --nodes people.csv --groups groups.csv --json',
  messy: 'messy.txt',
  school: 'school.csv --nodes pupils.csv',
  spells: 'spells.csv --json',
  log: 'log.dat --columns time,source,target --static',
  graphml: 'small.graphml',
});

const sweeps = group('sweep', (flags) => `sweep ${flags} ${OUT}`, {
  'one-pass': `${SMALL} --infectivity 0:1.5:0.25 --recovery 2,5,inf --law linear,power --measures totalFraction --replicates 4`,
  'one-pass-file':
    '--network town.csv --directed --barriers uniform --r0 0.5:1.5:0.5 --latency 0,2 --measures totalFraction --replicates 8 --json',
  choices: `${SMALL} --barriers uniform,bimodal,normal:sd=0.1,0.2 --law linear,saturating:k=1,5 --replicates 3 --json`,
  lists: 'lists.yaml',
  generators:
    '--generate small-world:nodes=80,rewire=0,0.2,random:80 --transmission-time 0.5,1 --until 5,inf --replicates 3 --major 0.3',
  seeds: `${SMALL} --seed 1,2 --index-cases random:2 --engine heap --replicates 2 --measures endTime,peakFraction`,
  spreads: `${SMALL} --latency 1,2 --latency-spread exponential,lognormal:sd=0.2,0.6 --recovery-spread lognormal:sd=0.1,0.5 --replicates 2`,
  waning: '--lattice 8x8 --recovery 4 --immunity 2,6,inf --until 30 --replicates 3',
  interventions: `${SMALL} --intervention vaccinate:share=0.1,0.3,target=random,degree,acquaintance,ring --intervention vaccinate:share=0.1,from=2,5 --replicates 2`,
  'time-units': 'school.yaml --recovery 2d,4d --latency 12h,1d --intervention isolate:after=6h,1d --replicates 3',
  threads: '--lattice 40x40 --infectivity 0.5:0.9:0.1 --replicates 40 --threads 2',
  module:
    '--module module.js --generate tree:30,60 --barriers ramp:top=0.5,1 --intervention masks:factor=0.7,1 --replicates 3 --threads 2',
});

const comparisons = group('compare', (flags) => `compare ${flags} ${OUT}`, {
  spared: 'open.yaml vaccine.yaml masks.yaml --index-case p04 --json',
  lists: 'open.yaml vaccines.yaml --replicates 12 --json',
  school: 'school.yaml sent-home.yaml --infectivity 0.6,0.9 --replicates 3',
  waning: 'open.yaml masks.yaml --immunity 2 --until 30 --replicates 40',
});

const thresholds = group('threshold', (flags) => `threshold ${flags} ${OUT}`, {
  triangular: '--lattice triangular:8x8 --barriers bimodal --law power --sizes 8,12,16 --replicates 30 --json',
  cubic: '--lattice 4x4x4 --recovery inf --latency 2 --sizes 4,6,8 --replicates 20',
  stratified: `${SMALL} --barriers stratified --sizes 8,12,16 --replicates 10`,
  generated: '--generate random:200 --replicates 10',
  file: '--network office.csv --index-case reception',
  directed: '--network town.csv --directed --barriers uniform --replicates 10',
  'nothing-spreads': `${SMALL} --recovery 1 --sizes 6,8,12 --replicates 10`,
});

// Each purpose has draws of its own: doses, stages, people's factors, large places, the town, and each response.
const CHANCE = '--generate town:600 --time-unit d --rate 0.15 --latency 2 --recovery 6 --index-cases random:5';
const chances = group('chance', (flags) => `run ${flags} ${OUT}`, {
  rate: '--generate random:300 --rate 0.4 --latency exponential:2 --recovery gamma:mean=4,shape=2 --index-cases random:3 --every 2',
  dose: `${SMALL} --infectivity 2 --dose weibull:shape=2 --infectiousness gamma:shape=2 --susceptibility lognormal:sd=0.5`,
  mixed: '--generate mixed:500 --rate 2 --recovery exponential:1 --index-cases random:3',
  reinfection:
    '--generate mixed:200 --rate 2 --recovery exponential:1 --immunity exponential:2 --until 15 --index-cases random:5',
  places: '--nodes people.csv --places school=class/town=all --rate 0.05 --index-cases random:2',
  stages: '--generate town:600 --disease covid --index-cases random:5',
  tracing: `${CHANCE} --intervention detect:infectious,share=0.5,after=2 --intervention quarantine:for=7,share=0.9 --intervention trace:for=7,share=0.5`,
  screening: `${CHANCE} --intervention screen:period=7,share=0.8,sensitivity=0.7 --intervention close:for=5,by=home --intervention import:rate=0.3 --until 60`,
  vaccine: `${CHANCE} --intervention vaccinate:share=0.3,efficacy=0.8,over=10,target=best`,
});

const pictures = group('pictures', (flags) => `${flags} --out out`, {
  run: 'run --lattice 30x30 --infectivity 2 --recovery 4 --theory --movie',
  school: 'run sent-home.yaml --intervention vaccinate:share=0.2,from=1d --intervention barriers:from=2d,until=4d',
  sweep: `sweep ${SMALL} --infectivity 0.5:0.9:0.2 --recovery 4,10,inf --replicates 4`,
  'sweep-times': 'sweep school.yaml --recovery 1d,2d,4d --barriers uniform,bimodal --measures peakTime --replicates 3',
  compare: 'compare open.yaml masks.yaml vaccine.yaml --replicates 6',
  'threshold-lattice': 'threshold --lattice 6x6 --sizes 6,8,12 --replicates 20',
  'threshold-network': 'threshold --generate random:100 --replicates 5',
  figures: 'figures --only fig1,figS1',
});

export const cases: readonly Case[] = [
  ...resultFolders,
  ...reopenedFolders,
  ...pictures,
  ...generators,
  ...vaccinated,
  ...runs,
  ...chances,
  ...formats,
  ...inspections,
  ...sweeps,
  ...comparisons,
  ...thresholds,
];
