export const shortcode = { init() {} };
