export const socialLinks = { init() {} };
