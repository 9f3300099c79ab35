export const file = { init() {} };
