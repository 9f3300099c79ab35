// The code that Storybook's docs pages show. A sample is a story as a module that runs when it is pasted into an app.
import { readFileSync } from 'node:fs';
import { format } from 'oxfmt';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { inlineArgs, writeElement } from './inline-args.js';
import { isExported, parseModule, readStoryFile } from './story-file.js';

const INSTALLED = /^(quoin|react|react-dom|lucide-react)(\/|$)/;

/** An app has none of `stories/pictures`, so a sample names a file on the web. */
const standInFor = (picture) =>
  picture.endsWith('Clip')
    ? 'https://mdn.github.io/shared-assets/videos/flower.webm'
    : `https://picsum.photos/seed/${picture}/900/600`;

/** Those that have a docs page. */
export const findStoryFiles = () => globSync(['stories/**/*.stories.tsx', '!stories/gallery']).sort();

/** The story as the default export of a module. */
function writeExample(file, story) {
  const { meta, fieldsOf, follow, source } = file;
  const args = new Map([...fieldsOf(meta.get('args')), ...fieldsOf(story.get('args'))]);
  const render = follow(story.get('render') ?? meta.get('render'));
  const body = render
    ? inlineArgs(render, args, file)
    : `{ return ${writeElement(meta.get('component').getText(), args)}; }`;

  // What `beforeEach` sets up for a story, an app sets up once.
  const setUp = [meta, story]
    .flatMap((fields) => follow(fields.get('beforeEach'))?.body.statements ?? [])
    .filter((statement) => !ts.isReturnStatement(statement))
    .map((statement) => `${statement.getText()}\n\n`);
  const [, tag] = /^\{ return \(?<(\w+) +\/>\)?; \}$/.exec(body) ?? [];
  const isDeclared = (name) => source.statements.some((statement) => statement.name?.text === name);
  const name = isDeclared('Example') ? 'App' : 'Example';
  const alone = source.statements.find(
    (statement) => ts.isFunctionDeclaration(statement) && statement.name.text === tag,
  );
  return {
    alone,
    text: `${setUp.join('')}export default ${alone?.getText() ?? `function ${name}() ${body}`}`,
  };
}

/** The top-level statements and imported names that these statements need, themselves included. */
function findNeeded(roots, { source, declarationOf }) {
  const needed = new Set(roots);
  const isTopLevel = (node) => node.parent === source || ts.isImportSpecifier(node);
  function visit(node) {
    const declaration = ts.isIdentifier(node) && declarationOf(node);
    const owner = declaration && ts.findAncestor(declaration, isTopLevel);
    if (owner) needed.add(owner);
    node.forEachChild(visit);
  }
  for (const node of needed) visit(node);
  return needed;
}

function writeImport(statement, needed) {
  const from = statement.moduleSpecifier.text;
  const names = statement.importClause?.namedBindings?.elements?.filter((name) => needed.has(name)) ?? [];
  if (names.length === 0 && !needed.has(statement)) return {};
  if (/\/pictures\/index\.js$/.test(from))
    return { constants: names.map(({ name }) => `const ${name.text} = '${standInFor(name.text)}';`) };
  if (!INSTALLED.test(from)) throw new Error(`it needs '${from}', which an app does not have`);
  if (needed.has(statement)) return { line: statement.getText() };
  const keyword = statement.importClause.isTypeOnly ? 'import type' : 'import';
  return { line: `${keyword} { ${names.map((name) => name.getText())} } from '${from}';` };
}

async function cutSample(file, story) {
  const { alone, text } = writeExample(file, story);
  const declarations = file.source.statements
    .filter((statement) => statement !== alone && !ts.isExportAssignment(statement) && !isExported(statement))
    .map((statement) => statement.getFullText())
    .join('');
  const module = parseModule(`${declarations}\n\n${text}`);
  const { statements } = module.source;
  // A statement that is there for its effect may matter to any story.
  const roots = statements.filter(
    (statement) => statement.pos >= declarations.length || ts.isExpressionStatement(statement),
  );
  const needed = findNeeded(roots, module);

  const imports = statements
    .filter(ts.isImportDeclaration)
    .map((statement) => writeImport(statement, needed));
  const sample = [
    [...imports.flatMap(({ line }) => line ?? []), "import 'quoin/styles.css';"].join('\n'),
    imports.flatMap(({ constants }) => constants ?? []).join('\n'),
    ...statements
      .filter((statement) => needed.has(statement) && !ts.isImportDeclaration(statement))
      .map((statement) => statement.getFullText().trim()),
  ].join('\n\n');
  const { code, errors } = await format('sample.tsx', sample, { singleQuote: true, printWidth: 100 });
  if (errors.length > 0) throw new Error(`${errors[0].message} in\n${sample}`);
  const [left] = /\bargs\b|['" ]story-[a-z]+/.exec(code) ?? [];
  if (left) throw new Error(`it has \`${left}\` in it, which means nothing outside Storybook`);
  return code;
}

/** The sample of each story in a file, by the story's name. */
export async function cutSamples(file) {
  const samples = {};
  for (const [name, story] of file.stories) {
    samples[name] = await cutSample(file, story).catch((cause) => {
      throw new Error(`${file.path}: no sample can be cut from ${name}: ${cause.message}`, { cause });
    });
  }
  return samples;
}

/** All the code that the pages of these story files show, by a file name for each piece. */
export async function readSamples(paths = findStoryFiles()) {
  const files = {};
  for (const path of paths) {
    const file = readStoryFile(path);
    if (file.example) files[file.example] = readFileSync(file.example, 'utf8');
    else
      for (const [name, code] of Object.entries(await cutSamples(file)))
        files[path.replace('.stories.', `.${name}.`)] = code;
  }
  return files;
}
