// A letter with its accents. Thai and Lao write some vowels before the consonant that begins the word.
// Intl.Segmenter is not used: its Indic clusters differ between engines, and so between a server and a browser.
const INITIAL = /(?!\p{Logical_Order_Exception})[\p{L}\p{N}](?:(?=\p{M})\p{Script=Inherited})*/u;
const IS_WHOLE_SYLLABLE = /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]/u;

/** The first letters of a name's first and last words, or one character of a Chinese, Japanese or Korean name. */
export function initialsOf(name: string): string {
  const whole = name.slice(0, 200).normalize().trim();
  // What follows a comma or a bracket is a suffix or a note, and an email address has the name before its @.
  const words = /^\S+@\S+$/.test(whole)
    ? whole.replace(/[+@].*/, '').split(/[._]/)
    : whole.replace(/(?<=.)[,،([<（].*/su, '').split(/\s+/);
  const [first = '', ...others] = words.flatMap((word) => INITIAL.exec(word)?.[0] ?? []);
  const last = others.at(-1);
  if (!last || IS_WHOLE_SYLLABLE.test(first + last)) return first;
  // Arabic letters would join, and read as a word.
  return /\p{Script=Arabic}/u.test(first) ? `${first}\u200c${last}` : first + last;
}
