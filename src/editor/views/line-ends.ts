/** A textarea shows every line end as `\n`. */
export const toTextarea = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Gives edited text the line ends that it had before it was in a textarea. New lines end as the first one did. */
export function fromTextarea(edited: string, original: string): string {
  if (!original.includes('\r')) return edited;
  const [was, is] = [toTextarea(original).split('\n'), edited.split('\n')];
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const shared = Math.min(was.length, is.length);
  let [head, tail] = [0, 0];
  while (head < shared && was[head] === is[head]) head++;
  while (head + tail < shared && was.at(-1 - tail) === is.at(-1 - tail)) tail++;

  // Between the first change and the last, a line is known by its text.
  const between = new Map<string | undefined, number[]>();
  for (let index = was.length - tail - 1; index >= head; index--) {
    const same = between.get(was[index]) ?? [];
    between.set(was[index], same);
    same.push(index);
  }
  let previous = head - 1;
  const originOf = (line: string, index: number) => {
    if (index < head) return index;
    if (index >= is.length - tail) return index + was.length - is.length;
    const known = between.get(line)?.pop();
    previous = known ?? previous + 1;
    return known ?? (was.length === is.length ? previous : 0);
  };
  return is
    .map((line, index) => (index === is.length - 1 ? line : line + (ends[originOf(line, index)] ?? ends[0])))
    .join('');
}
