/** Stands for a block's inner blocks while its own HTML is worked on. Unicode reserves these for a program's own use. */
export const SLOT = '\ufdd0\ufdef\ufdd1\ufdee';

/** A block's own HTML, with one slot for all that lies from its first inner block to its last. */
export function toTemplate(pieces: readonly string[]): string {
  return pieces.length > 1 ? `${pieces[0]}${SLOT}${pieces.at(-1)}` : (pieces[0] ?? '');
}

export const withoutSlot = (html: string) => html.replaceAll(SLOT, '');

/** What must outlast this HTML if it is replaced. */
export const slotIn = (html: string) => (html.includes(SLOT) ? SLOT : '');
