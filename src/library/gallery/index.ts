export const gallery = { init() {} };
