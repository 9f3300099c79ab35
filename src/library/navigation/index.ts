export const navigation = { init() {} };
