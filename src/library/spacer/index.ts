export const spacer = { init() {} };
