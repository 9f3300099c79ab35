/** Text without its case, punctuation, arrows and spacing. */
export const plainWords = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

const lists = new Map<string, Set<string>>();

/** Whether `text` is one of the phrases in a list that has commas between them. */
export function isListed(text: string, list: string): boolean {
  let phrases = lists.get(list);
  if (!phrases)
    lists.set(
      list,
      (phrases = new Set(
        list
          .split(/[,،、，]/)
          .map(plainWords)
          .filter(Boolean),
      )),
    );
  return phrases.has(plainWords(text));
}
