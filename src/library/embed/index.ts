export const embed = { init() {} };
