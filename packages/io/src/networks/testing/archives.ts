import { strToU8, zipSync } from 'fflate';

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? strToU8(text) : text]),
    ),
  );

/** The least that is an .xlsx file, from rows by the name of their sheet. */
export function workbook(sheets, firstRow = 1) {
  const names = Object.keys(sheets);
  const cell = (value, at, row) => {
    const place = `${'ABCDEFXZ'[at].replace('Z', 'XFD')}${row}`;
    if (value === null) return '';
    return typeof value === 'string'
      ? `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c r="${place}"><v>${value}</v></c>`;
  };
  const sheet = (rows) =>
    rows.map(
      (cells, at) =>
        `<row r="${at + firstRow}">${cells.map((value, column) => cell(value, column, at + firstRow)).join('')}</row>`,
    );
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${relations}/worksheet" Target="worksheets/${at}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheet(sheets[name]).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}
