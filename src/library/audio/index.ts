export const audio = { init() {} };
