const EXCERPT = 700;

const number = (value) => value.toLocaleString('en');

/** Long markup is cut to the part where it starts to differ from its counterpart. */
function excerpt(text, counterpart = '') {
  let same = 0;
  while (same < text.length && text[same] === counterpart[same]) same++;
  const start = text.length > EXCERPT ? Math.max(0, same - EXCERPT / 2) : 0;
  const end = start + EXCERPT;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function describe({ file, path, edit, detail, before, after }, isFull) {
  const field = (label, text) =>
    text ? [`    ${label.padEnd(8)}${text.replace(/\r?\n/g, '\n            ')}`] : [];
  const cut = (text, counterpart) => (isFull || !text ? text : excerpt(text, counterpart));
  return [
    `  ${file}${path ? `, block ${path.map((index) => index + 1).join('.')}` : ''}, edit: ${edit}`,
    ...field('what', cut(detail)),
    ...field('before', cut(before, after)),
    ...field('after', cut(after, before)),
  ];
}

/** Groups findings by block and cause, the commonest first, each with its shortest example or with all. */
function describeAll(findings, isFull) {
  const groups = new Map();
  for (const finding of findings) {
    const key = `${finding.block ?? 'post'}: ${finding.cause}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(finding);
  }
  const size = ({ before = '', after = '' }) => before.length + after.length;
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([key, group]) => [
      `${key} (${number(group.length)}; ${[...new Set(group.map(({ edit }) => edit))].join(', ')})`,
      ...group
        .sort((a, b) => size(a) - size(b))
        .slice(0, isFull ? undefined : 1)
        .flatMap((finding) => describe(finding, isFull)),
      '',
    ]);
}

export function createReport() {
  const failures = [];
  const notes = [];
  const sections = new Map();
  const shares = new Map();
  const judged = new Set();

  function count(section, label, amount = 1) {
    if (!sections.has(section)) sections.set(section, new Map());
    const counts = sections.get(section);
    counts.set(label, (counts.get(label) ?? 0) + amount);
  }

  return {
    failures,
    /** Keys for what Gutenberg has judged already, and need not judge again. */
    seen: new Set(),
    count,
    shares,
    /** Records that Gutenberg has given its verdict on a block of a type, in one of the ways that each type needs. */
    judged: (name, way) => void judged.add(`${name} ${way}`),
    hasJudged: (name, way) => judged.has(`${name} ${way}`),
    fail: (finding) => void failures.push(finding),
    /** Something to know that breaks no promise. */
    note: (finding) => void notes.push(finding),
    exempt: (rule) => count('Exempt by rule', rule),
    /** Records whether Quoin accepts a block that Gutenberg accepts. */
    share(name, isValid) {
      for (const key of ['all', name]) {
        const [valid, all] = shares.get(key) ?? [0, 0];
        shares.set(key, [valid + Number(isValid), all + 1]);
      }
    },
    format({ isFull, hasNotes }) {
      const row = (amount, label) => `${number(amount).padStart(9)}  ${label}`;
      const percent = (part, whole) => (Math.floor((part / whole) * 1000) / 10).toFixed(1);
      return [
        ...(hasNotes ? describeAll(notes, isFull) : []),
        ...describeAll(failures, isFull),
        ...[...sections].flatMap(([section, counts]) => [
          section,
          ...[...counts].map(([label, amount]) => row(amount, label)),
        ]),
        'Valid for Quoin, of the blocks of its types that are valid for Gutenberg',
        ...[...shares].map(([name, [valid, all]]) =>
          row(valid, `of ${number(all)} (${percent(valid, all)}%) ${name}`),
        ),
        '',
        `Disagreements: ${number(failures.length)}`,
      ].join('\n');
    },
  };
}
