export const classic = { init() {} };
