import ts from 'typescript';

const isJsx = (node) => ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
const isUnset = (node) => !node || node.getText() === 'undefined';
const isPlainText = (node, special) => ts.isStringLiteralLike(node) && !special.test(node.text);
const isSpy = (node) => ts.isCallExpression(node) && /^(fn|action)$/.test(node.expression.getText());

function asValue(node) {
  if (!node) return 'undefined';
  if (isSpy(node)) return node.arguments.find(ts.isFunctionLike)?.getText() ?? 'console.log';
  if (!ts.isMethodDeclaration(node)) return node.getText();
  const modifiers = node.modifiers?.map((modifier) => modifier.getText()).join(' ') ?? '';
  return `${modifiers} (${node.parameters.map((parameter) => parameter.getText())}) => ${node.body.getText()}`;
}

function asAttribute(name, node) {
  if (isUnset(node)) return '';
  if (node.kind === ts.SyntaxKind.TrueKeyword) return name;
  return isPlainText(node, /["\n]|&#?\w+;/) ? `${name}="${node.text}"` : `${name}={${asValue(node)}}`;
}

function asChild(node) {
  if (isUnset(node)) return '';
  if (ts.isParenthesizedExpression(node)) return asChild(node.expression);
  if (isJsx(node)) return node.getText();
  return isPlainText(node, /[{}<>\n]|&#?\w+;/) ? node.text : `{${asValue(node)}}`;
}

const asFields = (values) =>
  [...values].map(([name, node]) => (asValue(node) === name ? name : `'${name}': ${asValue(node)}`)).join();

/** An element with these args as its props. Without `content`, the arg `children` is its content. */
export function writeElement(tag, args, { before = [], after = [], typeArguments = '', content } = {}) {
  const given = [...args]
    .filter(([name]) => name !== 'children')
    .map(([name, node]) => asAttribute(name, node));
  const opening = `<${tag}${typeArguments} ${[...before, ...given, ...after].join(' ')}`;
  const children = content ?? asChild(args.get('children'));
  return children ? `${opening}>${children}</${tag}>` : `${opening} />`;
}

/** The body of a story's `render`, with the value of each arg written where the arg is used. */
export function inlineArgs(render, args, { declarationOf }) {
  const [parameter] = render.parameters;
  const bindings = parameter && ts.isObjectBindingPattern(parameter.name) ? parameter.name.elements : [];
  const keyOf = ({ name, propertyName = name }) => propertyName.text;
  const taken = bindings.filter(({ dotDotDotToken }) => !dotDotDotToken);
  const rest = new Map([...args].filter(([name]) => !taken.some((binding) => keyOf(binding) === name)));
  const whole = bindings.find(({ dotDotDotToken }) => dotDotDotToken) ?? parameter;

  const isArgs = (node) => Boolean(whole) && ts.isIdentifier(node) && declarationOf(node) === whole;
  const spreadsArgs = (node) =>
    (ts.isJsxSpreadAttribute(node) || ts.isSpreadAssignment(node)) && isArgs(node.expression);

  /** `{ value }` if the expression reads one arg. */
  function readArg(node) {
    if (!node) return undefined;
    if (ts.isNonNullExpression(node)) return readArg(node.expression);
    if (ts.isPropertyAccessExpression(node) && isArgs(node.expression))
      return { value: rest.get(node.name.text) };
    const binding = ts.isIdentifier(node) && taken.find((one) => one === declarationOf(node));
    return binding ? { value: args.get(keyOf(binding)) ?? binding.initializer } : undefined;
  }

  function spreadInto(element, { tagName, typeArguments, attributes: { properties } }) {
    const at = properties.findIndex(spreadsArgs);
    const after = properties.slice(at + 1);
    const kept = new Map(
      [...rest].filter(([name]) => !after.some((later) => later.name?.getText() === name)),
    );
    return writeElement(tagName.getText(), kept, {
      typeArguments: typeArguments ? `<${typeArguments.map(write)}>` : '',
      before: properties
        .slice(0, at)
        .filter(({ name }) => !rest.has(name?.getText()))
        .map(write),
      after: after.map(write),
      content: element.children
        ?.map((child) => (ts.isJsxText(child) ? child.getFullText() : write(child)))
        .join(''),
    });
  }

  function write(node) {
    const opening = ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) && node;
    if (opening && opening.attributes.properties.some(spreadsArgs)) return spreadInto(node, opening);
    if (spreadsArgs(node) && rest.size > 0) return asFields(rest);
    if (isArgs(node)) return `({ ${asFields(rest)} })`;

    const inAttribute = ts.isJsxAttribute(node) && readArg(node.initializer?.expression);
    if (inAttribute) return asAttribute(node.name.getText(), inAttribute.value);
    const inChild = ts.isJsxExpression(node) && readArg(node.expression);
    if (inChild) return asChild(inChild.value);
    const inField = ts.isShorthandPropertyAssignment(node) && readArg(node.name);
    if (inField) return asFields([[node.name.text, inField.value]]);
    const arg = readArg(node);
    if (arg) return `(${asValue(arg.value)})`;

    const { text } = node.getSourceFile();
    let written = '';
    let from = node.getStart();
    node.forEachChild((child) => {
      if (ts.isJsxText(child)) return;
      written += text.slice(from, child.getStart()) + write(child);
      from = child.end;
    });
    return written + text.slice(from, node.end);
  }

  return ts.isBlock(render.body) ? write(render.body) : `{ return (${write(render.body)}); }`;
}
