export const html = { init() {} };
