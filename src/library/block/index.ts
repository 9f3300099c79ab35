export const reusableBlock = { init() {} };
