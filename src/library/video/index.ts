export const video = { init() {} };
