import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { exec } from './workspace.ts';

/**
 * The record of a library, from its built types: a line for each export and each import, and its declarations without their
 * comments. Also gives those of its own exports that have no comment.
 */
export function recordTypes(folder: string): { text: string; undocumented: string[] } {
  const files = readdirSync(join(folder, 'types')).map((name) => join(folder, 'types', name));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const sources = files.map((file) => program.getSourceFile(file) as ts.SourceFile);
  const lines = new Set<string>();
  const undocumented: string[] = [];

  for (const source of sources) {
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement)) for (const line of importLines(statement)) lines.add(line);
      else if (!ts.isExportDeclaration(statement))
        lines.add(printer.printNode(ts.EmitHint.Unspecified, statement, source));
    }
    const entry = basename(source.fileName, '.d.ts');
    // Code that two entries share is in a file whose name has a hash.
    if (/-[\w-]{8}$/.test(entry)) continue;
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol)) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isOwn = target.declarations?.some((declaration) => sources.includes(declaration.getSourceFile()));
      const remark = !isOwn ? ' of another package' : target.name === symbol.name ? '' : ` for ${target.name}`;
      lines.add(`// ${entry} exports ${symbol.name}${remark}`);
      if (isOwn && target.getDocumentationComment(checker).length === 0) undocumented.push(symbol.name);
    }
  }
  return { text: `${[...lines].sort().join('\n')}\n`, undocumented };
}

/** One line for each name that comes from outside the package. */
function importLines({ importClause, moduleSpecifier }: ts.ImportDeclaration): string[] {
  const { text: from } = moduleSpecifier as ts.StringLiteral;
  const bindings = importClause?.namedBindings;
  if (from.startsWith('.') || !importClause) return [];
  const clauses =
    bindings && ts.isNamedImports(bindings)
      ? bindings.elements.map((element) => `{ ${element.getText()} }`)
      : [bindings?.getText()];
  return [importClause.name?.text, ...clauses].flatMap((clause) => (clause ? `import ${clause} from '${from}';` : []));
}

/** The record of the command: a line for each flag in the full help of each of its commands. */
export function recordFlags(folder: string): string {
  const infperc = (...words: string[]): string => exec(folder, [process.execPath, 'bin.js', ...words]);
  const commands = /^Commands:\n((?: .*\n)+)/m.exec(infperc('--help'))?.[1].matchAll(/^ {2}(?!help)(\w+)/gm) ?? [];
  return [...commands]
    .flatMap(([, name]) => {
      const common = infperc(name, '--help');
      const help = common.includes('--help-all') ? infperc(name, '--help-all') : common;
      return [...help.matchAll(/^ {2}(--\S+(?: <\S+>)?)/gm)].map(([, flag]) => `infperc ${name} ${flag}\n`).sort();
    })
    .join('');
}
