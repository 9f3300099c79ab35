// The rows of Storybook's prop tables, from TypeScript's checker, which sees through inheritance, unions and generics.
import ts from 'typescript';
import { sourceEntries } from '../source-alias.js';

const { TypeFlags } = ts;
const LITERAL = TypeFlags.StringLiteral | TypeFlags.NumberLiteral | TypeFlags.BooleanLiteral | TypeFlags.Null;
/** `as` may be any of HTML's tags, which are no use in a list. */
const MOST_CHOICES = 20;

/** Of an element's hundreds of attributes, those that people look for in a table. */
const ATTRIBUTES = {
  children: 'Its content.',
  className: 'A class of yours, added to its own.',
  name: 'The name under which a form submits it.',
  required: 'Blocks its form while it is empty.',
  disabled: 'Turns it off.',
  readOnly: 'Lets it be focused and copied, but not changed.',
  placeholder: 'A hint that shows while it is empty.',
  autoComplete: 'What the browser may fill it with.',
  maxLength: 'The most characters that can be typed.',
  href: 'Where it leads.',
  target: 'Where its link opens.',
};

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const unique = (list) => [...new Set(list)];
const oneLine = (text) =>
  text
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| |,(?= \))|;(?= \})/g, '')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')');

let checkers = new Map();

/** Has the source read afresh. */
export const forgetSource = () => void (checkers = new Map());

function open(entry) {
  if (!checkers.has(entry)) {
    const path = new Map(sourceEntries).get(entry);
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, '.');
    const program = ts.createProgram([path], options);
    const checker = program.getTypeChecker();
    checkers.set(entry, { checker, module: checker.getSymbolAtLocation(program.getSourceFile(path)) });
  }
  return checkers.get(entry);
}

const resolve = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const commentOn = (checker, symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** The declarations of the types of ours that this syntax names. */
function findNamedTypes(checker, node, found = []) {
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
  if (symbol) found.push(...(resolve(checker, symbol).declarations ?? []).filter(isOurs));
  node.forEachChild((child) => void findNamedTypes(checker, child, found));
  return found;
}

/** The syntax of a prop's type, past any `OtherProps['name']`. */
function findWritten(checker, symbol) {
  const type = symbol?.declarations?.filter(ts.isPropertySignature).find(isOurs)?.type;
  const key = type && ts.isIndexedAccessTypeNode(type) && type.indexType.literal?.text;
  return (key && findWritten(checker, checker.getTypeFromTypeNode(type.objectType).getProperty(key))) || type;
}

/** A prop's type, from each of its forms: `summary`, and the declarations that it names as `detail`. */
function writeType(checker, forms) {
  const named = (written) => (written ? findNamedTypes(checker, written) : []);
  const declarations = unique(forms.flatMap(({ written }) => named(written)))
    .filter((one) => !ts.isTypeParameterDeclaration(one))
    .map((one) => one.getText().replace(/^export /, ''));

  const members = unique(forms.flatMap(({ type }) => membersOf(type))).filter(
    ({ flags }) => !(flags & TypeFlags.Undefined),
  );
  if (members.length <= MOST_CHOICES && members.every(({ flags }) => flags & LITERAL)) {
    // The checker keeps choices in the order in which it first met them, anywhere.
    const source = [...forms.map(({ written }) => written?.getText()), ...declarations]
      .join()
      .replaceAll("'", '"');
    const choices = members
      .map((member) => checker.typeToString(member))
      .sort((a, b) => source.indexOf(a) - source.indexOf(b) || a.localeCompare(b));
    return { summary: choices.join(' | ').replace(/false \| true|true \| false/, 'boolean') };
  }

  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const texts = unique(
    forms.map(({ type, written }) =>
      // As it was written, unless that has a type parameter, which may since have been given a value. An
      // intersection is one prop that was declared twice, and reads best as the first.
      (written && (type.isIntersection() || !named(written).some(ts.isTypeParameterDeclaration))
        ? oneLine(written.getText())
        : checker.typeToString(type, undefined, flags)
      )
        .replace(/ \| undefined$/, '')
        .replace(/^\((\(.*)\)$/, '$1')
        .replace(/\b(?:NoInfer|NonNullable)<(\w+(?:<[^<>]*>)?)>/g, '$1')
        .replaceAll("'", '"'),
    ),
  );
  const summary = texts
    .map((text) => (texts.length > 1 && /^\(.*=>/.test(text) ? `(${text})` : text))
    .join(' | ');
  // Storybook breaks a type at every bar, even one within brackets, unless the type has a detail.
  return { summary, detail: declarations.join('\n\n') || (/[<({].*\|/.test(summary) ? summary : undefined) };
}

/** A control only for a type of which every value that the control can give is valid. So objects and lists have none. */
function chooseControl(checker, types) {
  const members = unique(types.flatMap((type) => membersOf(checker.getBaseConstraintOfType(type) ?? type)));
  const has = (flag) => members.some(({ flags }) => flags & flag);
  if (types.some(({ flags }) => flags & TypeFlags.TypeParameter)) return {};
  if (has(TypeFlags.String)) return { control: { type: 'text' } };
  if (has(TypeFlags.Number)) return { control: { type: 'number' } };
  const options = members.filter((member) => member.isLiteral()).map(({ value }) => value);
  const booleans = members
    .filter(({ flags }) => flags & TypeFlags.BooleanLiteral)
    .map((one) => checker.typeToString(one) === 'true');
  if (options.length > MOST_CHOICES) return {};
  if (options.length > 0) return { control: { type: 'select' }, options: [...options, ...booleans] };
  return booleans.length === 2 ? { control: { type: 'boolean' } } : {};
}

/** One prop, from its symbol in each form that the props can take. */
function readRow(checker, name, symbols) {
  const forms = symbols
    .filter(Boolean)
    .map((symbol) => ({
      symbol,
      type: checker.getTypeOfSymbol(symbol),
      written: findWritten(checker, symbol),
    }))
    .filter(({ type }) => !(type.flags & (TypeFlags.Undefined | TypeFlags.Never)));
  if (forms.length === 0) return [];
  const own = forms.filter(({ symbol }) => symbol.declarations?.some(isOurs));
  if (own.length === 0 && !Object.hasOwn(ATTRIBUTES, name)) return [];

  const comment =
    own
      .flatMap(({ symbol }) => symbol.declarations.filter(isOurs))
      .map(({ symbol }) => commentOn(checker, symbol))
      .find(Boolean) ??
    ATTRIBUTES[name] ??
    '';
  const [sentence = '', defaultValue] =
    /\s*\bDefault: ((?:"[^"]*"|[^])+?)(?:\.(?=\s+[A-Z`])|\.?$)/.exec(comment) ?? [];
  const { summary, detail } = writeType(checker, forms);
  const isRequired = symbols.every((symbol) => symbol && !(symbol.flags & ts.SymbolFlags.Optional));
  const row = {
    name,
    description: comment.replace(sentence, ''),
    type: { name: 'other', value: summary, required: isRequired },
    table: {
      type: { summary, detail },
      defaultValue: defaultValue && { summary: defaultValue.replaceAll('`', '') },
      category: own.length === 0 ? 'From its element' : undefined,
    },
    control: { disable: true },
    ...chooseControl(
      checker,
      forms.map(({ type }) => type),
    ),
  };
  return [row];
}

/** An export's doc comment, its props as Storybook's `argTypes`, and React's types for the attributes that it passes on. */
export function readProps({ name, from }) {
  const { checker, module } = open(from);
  const symbol = resolve(checker, checker.tryGetMemberInModuleExports(name, module));
  const forms = checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .flatMap(({ parameters: [props] }) => (props ? membersOf(checker.getTypeOfSymbol(props)) : []));
  const all = forms.flatMap((form) => checker.getPropertiesOfType(form));
  const rows = unique(all.map((prop) => prop.name)).flatMap((prop) =>
    readRow(
      checker,
      prop,
      forms.map((form) => checker.getPropertyOfType(form, prop)),
    ),
  );
  const inherited = unique(all.map(({ declarations }) => declarations?.[0].parent.name?.text)).filter(
    (owner) => /^\w*(HTML|SVG)Attributes$/.test(owner),
  );
  return {
    description: commentOn(checker, symbol),
    argTypes: Object.fromEntries(
      rows.toSorted((a, b) => b.type.required - a.type.required).map((row) => [row.name, row]),
    ),
    attributes: inherited.length > 1 ? inherited.filter((owner) => owner !== 'HTMLAttributes') : inherited,
  };
}
