import ts from 'typescript';

const argumentNames = {
  __: ['text'],
  _x: ['text', 'context'],
  _n: ['text', 'plural', 'count'],
  _nx: ['text', 'plural', 'count', 'context'],
};

/** The translatable strings of one source file. A call whose text is not a literal throws, since no translator could see it. */
export function extractFromSource(file, code) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const lineAt = (position) => source.getLineAndCharacterOfPosition(position).line + 1;
  const notes = [
    ...code.matchAll(/\/\/ (translators:.*(?:\n\s*\/\/ (?!eslint).*)*)|\/\* (translators:.*?) \*\//g),
  ];
  const messages = [];

  function visit(node) {
    const names =
      ts.isCallExpression(node) &&
      Object.hasOwn(argumentNames, node.expression.getText()) &&
      argumentNames[node.expression.getText()];
    if (names) {
      const place = `${file}:${lineAt(node.getStart())}`;
      const message = { place };
      for (const [index, name] of names.entries()) {
        const argument = node.arguments[index];
        if (name === 'count') continue;
        if (!argument || !ts.isStringLiteralLike(argument))
          throw new Error(`${place}: the ${name} must be a string literal.`);
        message[name] = argument.text;
      }
      // A note belongs to the first call after it.
      while (notes[0]?.index < node.getStart()) {
        const [, line, block] = notes.shift();
        message.note = (line ?? block).replace(/\n\s*\/\/ /g, ' ');
      }
      messages.push(message);
    }
    ts.forEachChild(node, visit);
  }

  visit(source);
  return messages;
}

/** The strings of a block.json, with the contexts that WordPress gives them. */
export function extractFromBlock(file, { title, description, keywords = [], styles = [], variations = [] }) {
  return [
    ['title', title],
    ['description', description],
    ...keywords.map((keyword) => ['keyword', keyword]),
    ...styles.map(({ label }) => ['style label', label]),
    ...variations.flatMap((variation) => [
      ['variation title', variation.title],
      ['variation description', variation.description],
    ]),
  ].flatMap(([part, text]) => (text ? { place: file, context: `block ${part}`, text } : []));
}

export function toPot(messages) {
  const entries = new Map();
  for (const message of messages) {
    const key = `${message.context}\u0004${message.text}`;
    entries.set(key, [...(entries.get(key) ?? []), message]);
  }
  const quote = JSON.stringify;
  const header = [
    'Project-Id-Version: Quoin',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    'X-Domain: quoin',
  ];
  const blocks = [...entries.values()].map((uses) => {
    const [{ context, text }] = uses;
    const plural = uses.find((use) => use.plural)?.plural;
    return [
      ...new Set(uses.flatMap(({ note }) => (note ? `#. ${note}` : []))),
      ...uses.map(({ place }) => `#: ${place}`),
      ...(context ? [`msgctxt ${quote(context)}`] : []),
      `msgid ${quote(text)}`,
      ...(plural ? [`msgid_plural ${quote(plural)}`, 'msgstr[0] ""', 'msgstr[1] ""'] : ['msgstr ""']),
    ];
  });
  const head = ['msgid ""', 'msgstr ""', ...header.map((line) => quote(`${line}\n`))];
  return `${[head, ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
