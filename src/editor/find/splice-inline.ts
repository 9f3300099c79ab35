import { sizeOf, type InlineContent, type Piece, type Spelling } from '../../rich-text/model.js';

export interface TextSplice {
  from: number;
  to: number;
  text: string;
  /** The offset of the character whose formats the new text takes. */
  like: number;
}

/** Makes splices, which are in order and apart, in one pass. A transaction would copy the whole text for each. */
export function spliceInline(
  { pieces, notes }: InlineContent,
  splices: readonly TextSplice[],
): InlineContent {
  const result: Piece[] = [];
  const spellings: (Spelling | undefined)[] = [];
  let [index, pieceStart] = [0, 0];

  /** Offsets are asked for in order. */
  function pieceAt(offset: number) {
    for (let piece; (piece = pieces[index]) && pieceStart + sizeOf(piece) <= offset; index++)
      pieceStart += sizeOf(piece);
    return pieces[index];
  }

  function add({ content, wrappers }: Piece) {
    const last = result.at(-1);
    if (typeof content === 'string' && typeof last?.content === 'string' && last.wrappers === wrappers)
      last.content += content;
    else result.push({ content, wrappers });
  }

  function copy(from: number, to: number) {
    for (let at = from, piece; at < to && (piece = pieceAt(at));) {
      const end = Math.min(to, pieceStart + sizeOf(piece));
      const { content } = piece;
      add(
        typeof content === 'string'
          ? { ...piece, content: content.slice(at - pieceStart, end - pieceStart) }
          : piece,
      );
      while (at < end) spellings.push(notes.spellings[at++]);
    }
  }

  let position = 0;
  for (const { from, to, text, like } of splices) {
    copy(position, from);
    if (text) add({ content: text, wrappers: pieceAt(like)?.wrappers ?? [] });
    spellings.length += text.length;
    position = to;
  }
  copy(position, notes.spellings.length);

  // Markup that shows nothing, such as a comment, stays where it is. Inside a match it moves to the match's end.
  let [next, shift] = [0, 0];
  const hidden = notes.hidden.map((markup) => {
    if (markup.leads) return markup;
    for (let splice; (splice = splices[next]) && splice.to <= markup.at; next++)
      shift += splice.text.length - (splice.to - splice.from);
    const { from = Infinity, text = '' } = splices[next] ?? {};
    return { ...markup, at: shift + (from < markup.at ? from + text.length : markup.at) };
  });
  return { pieces: result, notes: { ...notes, spellings, hidden } };
}
