export const latestPosts = { init() {} };
