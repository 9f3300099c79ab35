export const nextPage = { init() {} };
