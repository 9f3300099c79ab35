export const table = { init() {} };
