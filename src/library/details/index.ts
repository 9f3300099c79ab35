export const details = { init() {} };
