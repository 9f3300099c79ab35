import type { MouseEventHandler } from 'react';

/** A token that has more to it than its text. Other keys are kept. */
export interface TokenItem {
  /** Its text, which identifies it and is what a form submits. */
  value: string;
  /** How it stands, which is shown by an icon and a colour, and spoken. Default: none. */
  status?: 'error' | 'validating' | 'success';
  /** More about it, such as what is wrong. It shows on hover, and is part of its description. */
  title?: string;
  /** Called when the pointer comes over it. */
  onMouseEnter?: MouseEventHandler<HTMLElement>;
  /** Called when the pointer leaves it. */
  onMouseLeave?: MouseEventHandler<HTMLElement>;
}

/** Words of the owner's, in place of those that name the token. */
export interface TokenMessages {
  /** Spoken when tokens are added. Default: "News added". */
  added?: string;
  /** Spoken when one is removed. Default: "News removed". */
  removed?: string;
  /** Begins the name of each token's button, before the token. Default: "Remove News (1 of 3)". */
  remove?: string;
}

export const itemOf = (token: string | TokenItem): TokenItem =>
  typeof token === 'object' ? token : { value: String(token) };
