export const preformatted = { init() {} };
