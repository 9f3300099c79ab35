export interface Subcommand {
  help: string;
  /** Gives the exit code. What it throws is shown as a message, with the code `COULD_NOT_RUN`. */
  run(args: string[]): Promise<number>;
}

export const COULD_NOT_RUN = 2;

/** A fault in the command line. */
export class UsageError extends Error {}
