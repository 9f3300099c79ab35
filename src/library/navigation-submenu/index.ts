export const navigationSubmenu = { init() {} };
