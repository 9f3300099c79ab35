import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';

/** Parses one module alone. `declarationOf` gives the node that declares an identifier, by the rules of scope. */
export function parseModule(text) {
  const source = ts.createSourceFile('/module.tsx', text, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [], jsx: ts.JsxEmit.Preserve };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  const checker = ts.createProgram([source.fileName], options, host).getTypeChecker();
  function declarationOf(name) {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol?.declarations?.[0];
  }
  return { source, declarationOf };
}

export const isExported = (statement) =>
  statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

/** The names that a module imports in braces, each with its entry and its name there. */
function readImports(source) {
  return new Map(
    source.statements
      .filter((statement) => ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly)
      .flatMap(({ importClause, moduleSpecifier }) =>
        (importClause?.namedBindings?.elements ?? [])
          .filter(({ isTypeOnly }) => !isTypeOnly)
          .map(({ name, propertyName = name }) => [
            name.text,
            { name: propertyName.text, from: moduleSpecifier.text },
          ]),
      ),
  );
}

/** The editor's and the library's stories stage a scene, so their pages show one whole example in place of samples. */
export function exampleFor(path) {
  if (!/(^|\/)stories\/(editor|library)\/[^/]+$/.test(path)) return undefined;
  const own = `stories/examples/${basename(path).replace('.stories', '')}`;
  return existsSync(own) ? own : 'stories/examples/editor.tsx';
}

/** Reads a story file without running it. Its `meta` and each of its `stories` is a map from key to syntax. */
export function readStoryFile(path, text = readFileSync(path, 'utf8')) {
  const { source, declarationOf } = parseModule(text);
  const example = exampleFor(path);

  /** Follows names, properties and casts to the syntax that makes a value. */
  function follow(node) {
    if (!node) return node;
    if (
      ts.isSatisfiesExpression(node) ||
      ts.isAsExpression(node) ||
      ts.isParenthesizedExpression(node) ||
      ts.isNonNullExpression(node)
    )
      return follow(node.expression);
    if (ts.isPropertyAccessExpression(node)) return follow(fieldsOf(node.expression).get(node.name.text));
    const declaration = ts.isIdentifier(node) && declarationOf(node);
    if (declaration && ts.isFunctionDeclaration(declaration)) return declaration;
    return declaration && ts.isVariableDeclaration(declaration) ? follow(declaration.initializer) : node;
  }

  function fieldsOf(node) {
    const object = follow(node);
    // Only a sample needs every part of a story.
    if (!object || (example && !ts.isObjectLiteralExpression(object))) return new Map();
    if (!ts.isObjectLiteralExpression(object))
      throw new Error(`${path}: write \`${node.getText()}\` as an object literal, so that it can be read.`);
    return new Map(
      object.properties.flatMap((field) =>
        ts.isSpreadAssignment(field)
          ? [...fieldsOf(field.expression)]
          : [[field.name.text, ts.isMethodDeclaration(field) ? field : (field.initializer ?? field.name)]],
      ),
    );
  }

  const stories = source.statements
    .filter((statement) => ts.isVariableStatement(statement) && isExported(statement))
    .flatMap(({ declarationList }) => declarationList.declarations);
  const meta = fieldsOf(source.statements.find(ts.isExportAssignment).expression);
  const imports = readImports(source);
  const fromKit = (name) => (/^quoin(\/|$)/.test(imports.get(name)?.from) ? imports.get(name) : undefined);

  return {
    path,
    example,
    source,
    declarationOf,
    follow,
    fieldsOf,
    meta,
    stories: new Map(stories.map(({ name, initializer }) => [name.text, fieldsOf(initializer)])),
    /** What the page is about, as `{ name, from }`: a component of the kit's, its parts, and hooks and functions. */
    component: fromKit(meta.get('component')?.getText()),
    parts: [...fieldsOf(meta.get('subcomponents')).values()].flatMap((part) => fromKit(part.getText()) ?? []),
    functions: (example ? [] : [...imports.keys()]).flatMap(
      (name) => (/^[a-z]/.test(name) && fromKit(name)) || [],
    ),
  };
}
