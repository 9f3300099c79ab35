/** Throws unless `isMet`, naming the field and what it must be. */
export type Require = (isMet: unknown, field: string, expected: string) => void;

export const requirements =
  (subject: string): Require =>
  (isMet, field, expected) => {
    if (!isMet) throw new TypeError(`${subject}: "${field}" must be ${expected}.`);
  };
