export const pullquote = { init() {} };
