/** Words that must be said, and not repeated. */
export const once = (words) => ({ words, times: 1 });

/** Words that must not be said. */
export const never = (words) => ({ words, times: 0 });

/** In place of the first key, for what is said as the story appears. */
export const APPEARS = 'As it appears';

/**
 * What a user hears of some components, in a story such as "toolbar/Default". Each row is a key, then words that Orca
 * must say to it. Focus starts on a button before the story. End with no modal open, and not on an arrow in browse
 * mode, after which Orca ignores the move back to that button.
 */
export const script = (components, story, ...rows) => ({ components: components.split(' '), story, rows });
