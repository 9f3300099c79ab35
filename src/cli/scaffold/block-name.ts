import { terminalText } from '../../audit/reporters/escape.js';

const MAX_PART = 40;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** Each is tried only on a name that the ones before it passed. */
const faults: [pattern: RegExp, reason: string][] = [
  [/^\s*$/, 'It is empty.'],
  [/^(?:[/~]|\.+\/)|\/\.+(?:\/|$)|\\/, 'It is a path. To choose the folder, use --dir.'],
  [/^[^/]*$/, 'It has no namespace, which keeps it apart from other people’s blocks.'],
  [/\/.*\//s, 'It has more than one slash.'],
  [/\/$/, 'It has nothing after the slash.'],
  [/^core(?:-embed)?\//i, 'That namespace is for WordPress’s own blocks.'],
  [/[A-Z]/, 'It has capital letters.'],
  [/[^a-z\d/-]/, 'Only a to z, digits and hyphens can stand round the slash.'],
  [/(?:^|\/)[^a-z]/, 'Each part must start with a letter.'],
  [/-(?:[-/]|$)/, 'A hyphen can stand only between letters or digits.'],
  [new RegExp(`[^/]{${MAX_PART + 1}}`), `Each part can have ${MAX_PART} characters at most.`],
];

function toSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-/, '')
    .replace(/^\d/, 'block-$&')
    .slice(0, MAX_PART)
    .replace(/-$/, '');
}

function suggest(name: string): string {
  const parts = name.split(/[/\\]/).map(toSlug).filter(Boolean);
  const [first] = parts;
  if (name.endsWith('/') && parts.length === 1) parts.push('my-block');
  const isOwn = parts.length > 1 && first !== 'core' && first !== 'core-embed';
  return `${isOwn ? first : 'my-site'}/${parts.at(-1) ?? 'my-block'}`;
}

/** Why a new block cannot have this name, and one that it can have; or nothing, if the name is good. */
export function findNameFault(name: string): string | undefined {
  const reason = faults.find(([pattern]) => pattern.test(name))?.[1];
  if (!reason) return undefined;
  const shown = terminalText(name.length > 100 ? `${name.slice(0, 100)}…` : name);
  return `"${shown}" cannot be a block’s name. ${reason} Try ${suggest(name)}.`;
}

const capitalize = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

export type Spellings = ReturnType<typeof spell>;

/** The forms that a good name takes in a block's files. None of them needs escaping anywhere. */
export function spell(name: string) {
  const [namespace = '', slug = ''] = name.split('/');
  return {
    name,
    textDomain: namespace,
    className: `wp-block-${namespace}-${slug}`,
    /** The default folder, and the start of the story's and the test's names. */
    fileName: RESERVED_ON_WINDOWS.test(slug) ? `${slug}-block` : slug,
    /** Its two ends keep it from being a reserved word, or the name of an import. */
    register: `register${slug.split('-').map(capitalize).join('')}Block`,
    defaultTitle: capitalize(slug.replaceAll('-', ' ')),
  };
}
