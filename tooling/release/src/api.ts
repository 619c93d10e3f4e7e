// `npm run api` checks the record of the public API in `api/`. With `--write` it brings the record up to date.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { exec, published, ROOT } from './workspace.ts';

/** A package's declarations without their comments, and those of its exports that have no comment. */
function declarationsOf(folder: string): { text: string; undocumented: string[] } {
  const files = readdirSync(join(folder, 'types')).map((name) => join(folder, 'types', name));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const sources = files.map((file) => program.getSourceFile(file) as ts.SourceFile);
  // Code that two entries share is in a file whose name has a hash.
  const undocumented = sources
    .filter(({ fileName }) => !basename(fileName).includes('-'))
    .flatMap((source) => checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol))
    .filter(
      (symbol) =>
        (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).getDocumentationComment(
          checker,
        ).length === 0,
    )
    .map(({ name }) => name);
  const printer = ts.createPrinter({ removeComments: true });
  const statements = sources.flatMap((source) =>
    source.statements.flatMap((statement) => {
      if (!ts.isExportDeclaration(statement))
        return ts.isImportDeclaration(statement) ? [] : printer.printNode(ts.EmitHint.Unspecified, statement, source);
      const names = basename(source.fileName).includes('-') ? [] : (statement.exportClause as ts.NamedExports).elements;
      return names.map(({ name }) => `// ${basename(source.fileName, '.d.ts')} exports ${name.text}`);
    }),
  );
  return { text: `${statements.sort().join('\n')}\n`, undocumented };
}

/** The flags of each command. */
function flagsOf(folder: string): string {
  const help = (...words: string[]): string => exec(folder, [process.execPath, 'bin.js', ...words, '--help']);
  const commands = [...(/^Commands:\n((?: .*\n)+)/m.exec(help())?.[1].matchAll(/^ {2}(?!help)(\w+)/gm) ?? [])];
  return commands
    .flatMap(([, name]) =>
      [...help(name).matchAll(/^ {2}(--\S+(?: <\S+>)?)/gm)].map(([, flag]) => `infperc ${name} ${flag}\n`).sort(),
    )
    .join('');
}

exec(ROOT, ['turbo', 'run', 'build', 'types']);
mkdirSync(join(ROOT, 'api'), { recursive: true });
const faults = published().flatMap(({ folder, exports }) => {
  const { text, undocumented } = exports ? declarationsOf(folder) : { text: flagsOf(folder), undocumented: [] };
  const name = `api/${basename(folder)}.txt`;
  if (process.argv.includes('--write')) writeFileSync(join(ROOT, name), text);
  const recorded = existsSync(join(ROOT, name)) ? readFileSync(join(ROOT, name), 'utf8') : '';
  const lacking = (from: string, to: string, sign: string): string[] =>
    from
      .split('\n')
      .filter((line) => !to.split('\n').includes(line))
      .map((line) => `${sign} ${line}`);
  const changes = [...lacking(recorded, text, '-'), ...lacking(text, recorded, '+')].join('\n');
  return [
    ...(recorded === text
      ? []
      : [`The API differs from ${name}. If no released program can break, run: npm run api -- --write\n${changes}`]),
    ...undocumented.map((symbol) => `${basename(folder)} exports ${symbol} with no doc comment.`),
  ];
});
console.log(faults.join('\n') || 'The API is as recorded.');
process.exitCode = Number(faults.length > 0);
