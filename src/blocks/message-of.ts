/** What was thrown, as text. Code that is not ours may throw anything. */
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
