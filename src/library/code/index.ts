export const code = { init() {} };
