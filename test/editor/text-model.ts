// What a writer expects of editing, said without any of the editor's code. A text is a list of lines, a line has a
// `kind` and `letters`, a letter is a character followed by its formats, and a point is `[line, offset]`.

const isRunning = ({ kind }) => /^(?:p|h\d|li)$/.test(kind);

/** The letters between two points, a list for each line. */
export const slice = (lines, [first, from], [last, to]) =>
  lines
    .slice(first, last + 1)
    .map(({ letters }, index) =>
      letters.slice(index === 0 ? from : 0, first + index === last ? to : undefined),
    );

/** Running lines of one container join. Any other two stay, and a table that is only partly selected keeps its cells. */
export function remove(lines, [first, from], [last, to], mayJoin = true) {
  const [start, end] = [lines[first], lines[last]];
  const [head, tail] = [start.letters.slice(0, from), end.letters.slice(to)];
  const joins = first === last || (mayJoin && isRunning(start) && isRunning(end) && start.box === end.box);
  const isEndLeft = from === 0 && (tail.length > 0 || to === 0);
  const cells = lines
    .slice(first + 1, last)
    .filter(({ kind, box }) => kind === 'cell' && (box === start.box || box === end.box));
  const middle = joins
    ? [{ ...(isEndLeft ? end : start), letters: [...head, ...tail] }]
    : [
        { ...start, letters: head },
        ...cells.map((cell) => ({ ...cell, letters: [] })),
        { ...end, letters: tail },
      ];
  return lines.toSpliced(first, last - first + 1, ...middle);
}

export const insert = (lines, [line, offset], letters) =>
  lines.with(line, { ...lines[line], letters: lines[line].letters.toSpliced(offset, 0, ...letters) });

const formatsOf = (letter) => letter.slice(1).split('|').filter(Boolean);
export const letterOf = (character, formats) => character + [...new Set(formats)].sort().join('|');

/** A format comes off if all the letters have it, and otherwise goes on. */
export function toggle(lines, start, end, format) {
  const isOff = slice(lines, start, end)
    .flat()
    .every((letter) => formatsOf(letter).includes(format));
  const change = (letter) => {
    const others = formatsOf(letter).filter((other) => other !== format);
    return letterOf(letter[0], isOff ? others : [...others, format]);
  };
  return lines.map((line, index) => ({
    ...line,
    letters: line.letters.map((letter, offset) =>
      compare([index, offset], start) >= 0 && compare([index, offset], end) < 0 ? change(letter) : letter,
    ),
  }));
}

export const compare = (a, b) => a[0] - b[0] || a[1] - b[1];

/** Whether a typed letter has no format but those of the letters round it. */
export const isLike = (letter, neighbours) =>
  formatsOf(letter).every((format) => neighbours.some((other) => formatsOf(other).includes(format)));

/** Lines as text that is easy to compare by eye: each stretch of letters, after its formats. */
export const show = (lines) =>
  lines.map(({ kind, letters }) =>
    letters.reduce(
      (text, letter, at) =>
        text +
        (letter.slice(1) === (letters[at - 1]?.slice(1) ?? '') ? '' : `{${letter.slice(1)}}`) +
        letter[0],
      `${kind}: `,
    ),
  );

/** The same without the breaks, for a paste of several lines, which may make them in more than one right way. */
export const showRunOn = (lines) =>
  show([{ kind: 'all', letters: lines.flatMap(({ letters }) => letters.filter(([one]) => one !== '\n')) }]);
