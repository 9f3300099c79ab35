export const socialLink = { init() {} };
