const PROBES = 64;

/** A block with no HTML says all that it has to say in its delimiter, and a picture in its address. */
const wordsOfTag = (tag: string) =>
  tag.endsWith('/-->')
    ? tag.slice('<!-- wp:'.length, -4)
    : (/ src="([^"]*)/.exec(tag)?.[1]?.slice(-40) ?? '');

/** What markup says, without what an owner's tidying would change. */
export const wordsIn = (markup: string): string =>
  markup
    .replace(/<[^<>]*>|&nbsp;/g, (tag) => ` ${wordsOfTag(tag)} `)
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFKC')
    .toLowerCase();

/**
 * How much of the shorter text is in the longer one, from 0 to 1, judged by samples. A longer text has more by
 * chance, so it is asked for longer samples.
 */
export function likeness(a: string, b: string): number {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (!short) return long ? 0 : 1;
  const size = Math.min(short.length, 12, Math.max(1, Math.floor(Math.log2(long.length))));
  const places = short.length - size + 1;
  const count = Math.min(places, PROBES);
  let found = 0;
  for (let probe = 0; probe < count; probe++) {
    const at = Math.floor((probe * places) / count);
    if (long.includes(short.slice(at, at + size))) found++;
  }
  return found / count;
}

/** Whether one text may be a version of the other. */
export const isAlike = (a: string, b: string): boolean => likeness(a, b) > 1 / 3;
