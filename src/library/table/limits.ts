export const MAX_ROWS = 200;

export const MAX_COLUMNS = 30;
