export const verse = { init() {} };
