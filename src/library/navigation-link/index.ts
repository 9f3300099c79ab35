export const navigationLink = { init() {} };
