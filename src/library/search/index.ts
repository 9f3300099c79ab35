export const search = { init() {} };
