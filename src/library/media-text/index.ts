export const mediaText = { init() {} };
