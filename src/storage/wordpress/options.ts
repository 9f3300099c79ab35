/** An application password, or the nonce that goes with the cookie of a user who is logged in to the site. */
export type WordPressLogin = { username: string; applicationPassword: string } | { nonce: string };

/** Gives a login before the first request, and again, with `wasRefused`, when the site no longer takes it. */
export type LoginSource = (context: { wasRefused: boolean }) => WordPressLogin | Promise<WordPressLogin>;

export type WordPressOptions = (WordPressLogin | { login: LoginSource }) & {
  /** The whole address of the site, of its `/wp-json`, or of its `?rest_route=/`. */
  url: string;
  /** How long a request may take, or an upload stand still, in milliseconds. Default: 30,000. */
  timeout?: number;
  /** Lets a password go over plain HTTP to another machine, readable by anyone on the way. Default: false. */
  allowInsecureHttp?: boolean;
};
