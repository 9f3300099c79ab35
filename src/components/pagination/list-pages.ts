/**
 * The pages to offer: the first, the last, and `siblings` on each side of the current one. The list keeps its length as
 * the page moves, so that Next stays under the pointer. A gap is `undefined`, and never stands for a single page.
 */
export function listPages(page: number, last: number, siblings: number): (number | undefined)[] {
  const length = Math.min(last, 2 * siblings + 5);
  const start = Math.max(Math.min(page - siblings - 2, last - length + 1), 1);
  return Array.from({ length }, (_, at) => {
    if (at === 0) return 1;
    if (at === length - 1) return last;
    const isGap = (at === 1 && start > 1) || (at === length - 2 && start + length - 1 < last);
    return isGap ? undefined : start + at;
  });
}
