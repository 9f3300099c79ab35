/** Orca's pauses between utterances, and the full stops that make them, are no concern of ours. */
export const flatten = (utterances) =>
  utterances
    .map((text) => text.trim().replace(/\.+$/, ''))
    .join(' ')
    .replace(/\s+/g, ' ');

export const count = (speech, words) => speech.split(words).length - 1;
