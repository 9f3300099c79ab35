import { isSafeMediaUrl } from '../../html/url.js';

// A comment, a string, a bare URL, a word with any bracket that makes it a function, an escape, or one character.
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\( *[^\s"'()\\]+ *\)|[\w#\u0080-\uffff-]+\(?|\\.|[^]/gi;
const CLOSED_STRING = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')$/;

/** Cuts CSS where a browser does, as far as its structure goes. Comments and line breaks become spaces. */
export function tokenizeCss(css: string): string[] {
  const tokens = css.replace(/\r\n?|\f/g, '\n').match(TOKEN) ?? [];
  return tokens.map((token) => (/^(?:\/\*|[\n\t]$)/.test(token) ? ' ' : token));
}

/** By how much a token changes the depth of round and square brackets. */
export function depthChange(token: string): number {
  if (token === ')' || token === ']') return -1;
  return token === '[' || (token.endsWith('(') && !/^["'\\]/.test(token)) ? 1 : 0;
}

/** Cuts at each comma that is outside brackets and strings. */
export function splitList(text: string): string[] {
  const items: string[] = [];
  let item = '';
  let depth = 0;
  for (const token of [...tokenizeCss(text), ',']) {
    depth += depthChange(token);
    if (token === ',' && depth === 0) {
      items.push(item.trim());
      item = '';
    } else item += token;
  }
  return items;
}

function isSafeToken(token: string, isUrl: boolean, punctuation: string): boolean {
  if (/^["']/.test(token)) {
    return CLOSED_STRING.test(token) && !(isUrl && (token.includes('\\') || !isSafeMediaUrl(token.slice(1))));
  }
  // Anything else after `url(` makes a browser skip to the next bracket, even one inside a string.
  if (isUrl) return false;
  if (/^url\(./i.test(token)) return !/[<{}[\]]|\/\*/.test(token) && isSafeMediaUrl(token.slice(4));
  if (token.endsWith('(')) return /^(?!expression\(|.+url\()[a-z\d-]*\($/i.test(token);
  return /^[\w#\u0080-\uffff-]/.test(token) || (token.length === 1 && ` )[]${punctuation}`.includes(token));
}

/**
 * The text, if it can end nothing that it is put in: a declaration, a rule or a `<style>` element. Outside strings
 * and URLs it may hold only words, matching brackets and the given punctuation.
 */
function contain(text: string, punctuation: string): string | undefined {
  const tokens = tokenizeCss(text);
  const closers: string[] = [];
  let previous = '';
  for (const token of tokens) {
    if (token === ' ') continue;
    if (!isSafeToken(token, previous.toLowerCase() === 'url(', punctuation)) return undefined;
    const change = depthChange(token);
    if (change > 0) closers.push(token === '[' ? ']' : ')');
    if (change < 0 && closers.pop() !== token) return undefined;
    previous = token;
  }
  const safe = tokens.map((token) =>
    /^["']/.test(token) ? token.replace(/\\.|</g, (match) => (match.endsWith('<') ? '\\3c ' : match)) : token,
  );
  const result = safe.join('').trim();
  return closers.length || !result || /[^\P{Cc}\t]|\p{Cs}/u.test(result) ? undefined : result;
}

/** A declaration's value, or nothing if it could reach beyond the declaration or names an unsafe URL. */
export function safeValue(value: string): string | undefined {
  const [, important] = /(! ?important)\s*;?$/i.exec(value) ?? [];
  const plain = important ? value.slice(0, value.lastIndexOf(important)) : value.trimEnd().replace(/;$/, '');
  const safe = contain(plain, ',.%+*/:?');
  return safe && important ? `${safe} !important` : safe;
}

export const safeSelector = (selector: string) => contain(selector, ',.+*:>~&=^$');

/** The condition of `@media` and the like. A `<` is followed by a space, so that it never starts a tag. */
export const safeCondition = (condition: string) =>
  contain(condition.replaceAll('<', '?'), ',.%+*/:>=?')?.replace(/\?(=?) ?/g, '<$1 ');

export const isProperty = (name: string) => /^(?:--[\w\u00a1-\uffff-]+|-?[a-z][a-z\d-]*)$/i.test(name);
