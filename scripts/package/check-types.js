import { readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

const common = { strict: true, noEmit: true, jsx: 'react-jsx', target: 'es2022', moduleDetection: 'force' };

export const NODE_NEXT = { ...common, module: 'nodenext', types: [] };

/** What Vite's React template sets, and `noUncheckedIndexedAccess`. */
export const STRICT_VITE = {
  ...common,
  module: 'esnext',
  moduleResolution: 'bundler',
  types: ['vite/client'],
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noFallthroughCasesInSwitch: true,
  noUncheckedSideEffectImports: true,
  noUncheckedIndexedAccess: true,
};

/**
 * Type-checks the app's files, these examples, and the declarations of every entry of the package. `tsc` could check
 * those only along with the DOM's, React's and every other library's, which would take most of its time.
 */
export function checkTypes(folder, compilerOptions, examples = []) {
  const app = realpathSync(folder);
  const quoin = join(app, 'node_modules/quoin');
  const { exports } = JSON.parse(readFileSync(join(quoin, 'package.json'), 'utf8'));
  const entries = globSync(
    Object.values(exports).flatMap(({ types }) => types ?? []),
    { cwd: quoin, absolute: true },
  );
  const config = ts.parseJsonConfigFileContent({ compilerOptions, include: ['*.tsx', 'src'] }, ts.sys, app);
  const host = { ...ts.createCompilerHost(config.options), getCurrentDirectory: () => app };
  const options = { ...config.options, configFilePath: join(app, 'tsconfig.json') };
  const roots = [...config.fileNames, ...entries, ...examples.map((path) => realpathSync(path))];
  const program = ts.createProgram(roots, options, host);

  const pathOf = (file) => relative(app, file.fileName).split(sep).join('/');
  const isOurs = (file) =>
    /^(?!\.\.\/|[a-z]:)(?:node_modules\/quoin\/dist\/|(?!node_modules\/))/i.test(pathOf(file));
  // An example may end on a value that it only names.
  const matters = ({ file, reportsUnnecessary }) =>
    !(reportsUnnecessary && pathOf(file).startsWith('examples/'));
  const faults = [
    ...config.errors,
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program
      .getSourceFiles()
      .filter(isOurs)
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .filter(matters),
  ];
  if (faults.length > 0) throw new Error(`The types are wrong:\n${ts.formatDiagnostics(faults, host)}`);
}
