/** "Item 1", "Item 2" and so on. */
export const names = (word, count) => Array.from({ length: count }, (_, index) => `${word} ${index + 1}`);
