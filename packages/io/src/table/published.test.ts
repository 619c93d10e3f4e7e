import { runScenario } from '@infection-percolation/scenario';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { memoryFiles } from '../contacts/memory-files.ts';
import { workbook } from '../networks/testing/archives.ts';

async function run(content, scenario) {
  const notices: string[] = [];
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content.replaceAll(' / ', '\n')) : content;
  const files = memoryFiles(new Map([['t.csv', bytes]]));
  return { ...(await runScenario(scenario, { files, onNotice: (notice) => notices.push(notice) })), notices };
}

const town = (text, given) =>
  run(text, { network: { generate: `town:nodes=100,${given}` }, disease: { rate: 0.1, recovery: 3 } });

/** The counts, and the people under 5, from 5 to 64, and older. */
async function agesOf(text, given = 'ages=t.csv') {
  const { scenario, outbreak } = await town(text, given);
  const ages = Array.from(outbreak.network.attribute('age'));
  const people = [0, 1, 2].map((band) => ages.filter((age) => Number(age >= 5) + Number(age >= 65) === band).length);
  return [scenario.network.generate.ages.rows.map(([, count]) => count), people];
}
const AGES = [
  [10, 70, 20],
  [10, 70, 20],
];
const BANDS = ['0-4', '5-64', '65+'];
const long = (header, ...rowsFor) =>
  [header, ...rowsFor.flatMap((rowFor) => BANDS.map((band, at) => rowFor(band, AGES[0][at], at)))].join('\n');

describe('a table of ages', () => {
  it.each([
    long('Country code,Age,Value', (band, n) => `901,${band},${n}`),
    long('Age Code,Age (3 categories),Observation', (band, n, at) => `${at + 1},${band},${n}`),
    long('Age,M,F', (band, n) => `${band},3,${n - 3}`),
    long('Age,Total males,Total females,Sex ratio', (band, n) => `${band},3,${n - 3},9${n}`),
    long('Age,Male,Female,Total,Percent', (band, n) => `${band},3,4,${n},${n / 2}`),
    long('Altersgruppe;männlich;weiblich', (band, n) => `${band};3;${n - 3}`),
    long(
      'LocID,Location,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal',
      (band, n, at) => `4,Arland,2020,2020.5,${band},${[0, 5, 65][at]},${[5, 60, -1][at]},3,${n - 3},${n}`,
    ),
    long(
      'sex,age,n',
      (band) => `Male,${band},3`,
      (band, n) => `Female,${band},${n - 3}`,
    ),
    long(
      'sex,age,TIME_PERIOD,OBS_VALUE',
      (band) => `M,${band},2023,3`,
      (band, n) => `T,${band},2023,${n} p`,
      (band, n) => `F,${band},2023,${n - 3}`,
    ),
    long('Population by age, 2020 / Age,People / #age,#population', (band, n) => `${band},${n}`),
    'Area,Age,Male,Female / -,years,-,- / A,0-4,3,7 / A,5-64,3,67 / A,65+,3,17 / Total,,9,91',
    'Age,Population / ,Male,Female / 0-4,3,7 / 5-64,3,67 / 65+,3,17',
    'Age,Share of population,Percent male,Percent female / 0-4,10,51,49 / 5-64,70,50,50 / 65+,20,40,60',
    long(
      'Sex,Age,n',
      (band) => `Male,${band},3`,
      (band) => `Other,${band},1`,
      (band, n) => `Female,${band},${n - 4}`,
    ),
    'age_from,age_to,people / 0,4,10 / 5,64,70 / 65,100,20',
    'age,n / TOTAL,100 / Y_LT5,10 / Y5-64,70 / Y_OPEN,20 / UNK,0',
    'AGE,n / _T,100 / Y0T4,10 / Y5T64,70 / Y_GE65,20',
    'age,n / Less than 5 years,10 / From 5 to 64 years,70 / 65 years or over,20 / Under 65,80 / Median age,40.1',
    'Bevölkerung / ;31.12.2022 / unter 5 Jahre;10 / 5 bis unter 65 Jahre;70 / 65 Jahre und mehr;20 / Insgesamt;100',
    'Âge;Ensemble / Moins de 5 ans;10 / De 5 à 64 ans;70 / 65 ans ou plus;20',
    'Label,Estimate,Margin of Error / Total population,100,±3 / AGE / Under 5 years,10,±1 / 5 to 64 years,70,±2 / 65 years and over,20,±1',
    'Series Name,Series Code,2020 [YR2020] / "Population ages 00-04, total",SP.POP.0004,10 / "Population ages 05-64, total",SP.POP.0564,70 / "Population ages 65 and above, total",SP.POP.65UP,20',
    'unit,sex,age\t2023 / NR,T,Y_LT5\t10 / NR,T,Y5-64\t70 / NR,T,Y_GE65\t20',
    'date,area,Age: Total,Age: Aged 4 years and under,Age: Aged 5 to 64 years,Age: Aged 65 years and over / 2021,Arton,100,10,70,20',
    'Name,Estimate!!Total!!Under 5 years,Estimate!!Total!!5 to 64 years,Estimate!!Total!!65 years and over / Arton,10,70,20',
    'area,m_0_4,m_5_64,m_65_plus,f_0_4,f_5_64,f_65_plus / Arton,3,3,3,7,67,17',
    'Estimates by age, 2020 / Sex,All ages,0-4,5-64,65+ / Males,9,3,3,3 / Females,91,7,67,17',
    '0-4,5-64,65+ / 10,70,20',
  ])('is read from %j', async (text) => expect(await agesOf(text)).toEqual(AGES));

  it('may have single years across the top', async () => {
    expect((await agesOf('Code,All ages,0,1,2,3,4+ / E01,15,1,2,3,4,5'))[0]).toEqual([1, 2, 3, 4, 5]);
  });

  it.each([
    long(
      'age,location,population',
      (band, n) => `${band},"Arton, St. Mary's (East) & Co",${n}`,
      (band) => `${band},Borby,5`,
    ),
    long(
      'LocID,Location,Year,Age,Value',
      (band, n) => `1,Arton,2020,${band},${n}`,
      (band) => `1,Arton,2021,${band},5`,
      (band) => `2,Borby,2020,${band},6`,
    ),
    long(
      'Area,Age,2020,2021',
      (band, n) => `Arton,${band},1${n},${n}`,
      (band) => `Borby,${band},4,5`,
    ),
    long('Age,Residents,Population', (band, n) => `${band},1${n},${n}`),
    'Area,0-4,5-64,65+ / Arton,10,70,20 / Borby,1,2,3',
    'Area,Estimate: 0-4,Estimate: 5-64,Estimate: 65+,Margin: 0-4,Margin: 5-64,Margin: 65+ / Arton,10,70,20,1,2,3',
    'Age,Age of mother,n / 0-4,20-29,10 / 5-64,30-39,70 / 65+,40-49,20',
  ])('is refused with advice that works: %j', async (text) => {
    await expect(agesOf(text)).rejects.toThrow('as with');
    const follow = (given, tries) =>
      agesOf(text, given).catch((error) =>
        tries > 0 ? follow(/as with '(.*?)'/.exec(error.message)[1], tries - 1) : Promise.reject(error),
      );
    expect(await follow('ages=t.csv', 2)).toEqual(AGES);
  });

  it('adds the columns and the places that are named', async () => {
    const text = long(
      'area,age,urban,rural',
      (band) => `A,${band},1,2`,
      (band, n) => `B,${band},4,${n - 7}`,
      (band) => `C,${band},5,5`,
    );
    expect(await agesOf(text, 'ages=(t.csv,where=area=A|B,column=urban/rural)')).toEqual(AGES);
  });

  it('says what was taken', async () => {
    const { notices } = await town('Age,M,F / 0-64,1,2 / 65+,3,4', 'ages=t.csv');
    expect(notices).toContain('t.csv: took the ages in "Age", the counts in "M" + "F".');
  });

  it.each([
    ['Age code,n / 1,10 / 2,70 / 3,20', 'no column that is plainly the ages'],
    ['age,n / Infants,1 / 1-64,70 / 65+,20', 'has the age "Infants"'],
    ['age,n / 0-4,1 / 5-9,1 / 10-14,1 / 20-24,1 / 25+,1 / 0-24,4', 'overlap'],
    ['age,n / 0-4,: / 5+,3', 't.csv:2: expected a count'],
  ])('refuses %j', (text, message) => expect(agesOf(text)).rejects.toThrow(message));
});

it.each([
  'Size,Population in households,Number of households / 1,40,40 / 2,60,30 / 3,30,10',
  'Household size,Persons / 1,40 / 2,60 / 3,30',
  'Household size Code,Household size,Observation / 0,Does not apply,0 / 1,1 person in household,40 / 2,2 people in household,30 / 3,3 people in household,10',
  'Label,Estimate / Total:,80 / 1-person household,40 / 2-person household,30 / 3-or-more person household,10',
  'Year,All households,One person,Two people,Three or more people,Average size / 2020,80,40,30,10,1.6',
  'n_person,geo,TIME_PERIOD,OBS_VALUE / 1,AR,2023,40 / 2,AR,2023,30 / GE3,AR,2023,10',
  'Haushaltsgröße;Haushalte / 1 Person;40 / 2 Personen;30 / 3 Personen und mehr;10',
  'persons,households / 1,40 / 2,30 / 3,10',
])('counts households, and not their people, in %j', async (text) => {
  const { scenario } = await town(text, 'households=t.csv');
  expect(scenario.network.generate.households.rows.map(([, count]) => count)).toEqual([40, 30, 10]);
});

describe('a table of values', () => {
  const valuesOf = async (text, given = {}, setting = 'susceptibility') => {
    const disease = { rate: 0.1, recovery: 3, [setting]: { table: 't.csv', by: 'age', column: 'x', ...given } };
    const { scenario } = await run(text, { network: { generate: 'town:nodes=50', timeUnit: 'd' }, disease });
    return scenario.disease[setting].rows.map(([, value]) => value);
  };

  it.each([
    ['age,x (%) / 0-64,0.1 / 65+,2', {}],
    ['age,x (%) / 0-64,0.1% / 65+,2%', {}],
    ['age,x_pct / 0-64,0.1 / 65+,2', { column: 'x_pct' }],
    ['age,"x per 100,000" / 0-64,100 / 65+,2000', { column: 'x per 100,000' }],
    ['age,xPer100k / 0-64,100 / 65+,2 000', { column: 'xPer100k' }],
    ['age,x per million / 0-64,1000 / 65+,20000', { column: 'x per million' }],
    ['age;x ‰ / 0-64;1,0 / 65+;20', {}],
    ['age,x (95% CI) / 0-64,0.001 / 65+,0.02', { column: 'x (95% CI)' }],
    ['Age group,x / 0 to 64,0.001 / 65+,0.02 / All ages,0.005 / Source: a study', {}],
    ['Age group,x / 0 to 64,0.001 / 65+,0.02', { by: 'Age group' }],
    ['stratum,n,x / 0,5,0.001 / 65,6,0.02', { key: 'stratum' }],
    ['age,a,b / 0,0.001,0.01 / 65,0,0.02', { column: ['a', 'b'], where: 'age>=0' }, [0.011, 0.02]],
    ['study,age,x / A,0,0.5 / B,0,0.001 / B,65,0.02', { where: { study: 'B' } }],
    ['Age group,x / Aged 0-64 (all),0.001 / Aged 65+ (all),0.02', {}],
    ['measure,0-64,65+ / y,1,1 / x (%),0.1,2', {}],
  ])('is read from %j', async (text, given, values = [0.001, 0.02]) => {
    expect(await valuesOf(text, given)).toEqual(values);
  });

  it('takes the unit of time in a heading', async () => {
    expect(await valuesOf('age,stay (hours) / 0,12 / 65,48', { column: 'stay hours' }, 'recovery')).toEqual([0.5, 2]);
  });

  it('is refused with a where that works', async () => {
    const text = 'study,age,x / A,0,0.1 / A,65,0.2 / B,0,0.3 / B,65,0.4';
    const { message } = await valuesOf(text).catch((error) => error);
    expect(await valuesOf(text, parse(/as with (\{.*\})/.exec(message)[1]))).toEqual([0.1, 0.2]);
  });

  it.each([
    ['age,x / 0,"1,200" / 65,900', 'could mark decimals or thousands'],
    [
      workbook({
        sheet: [
          ['age', 'x (%)'],
          [0, 0.009],
        ],
      }),
      'Save the sheet as CSV',
    ],
  ])('refuses numbers that could be meant in two ways: %#', (text, message) =>
    expect(valuesOf(text)).rejects.toThrow(message),
  );
});
