/** Storybook capitalises each word of a story's name, and the pages round it are in sentence case. */
export const toSentenceCase = (name) => name.replace(/(?<= )[A-Z][a-z]*\b/g, (word) => word.toLowerCase());
