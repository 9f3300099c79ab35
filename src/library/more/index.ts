export const more = { init() {} };
