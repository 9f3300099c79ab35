/** The name of HTML that stands outside any block. Its one attribute is `content`, and it needs no registering. */
export const FREEFORM = 'core/freeform';
