import { forwardRef } from 'react';
import { RichTextContent } from './content.js';
import { StandaloneField } from './rich-text.js';
import type { RichTextProps } from './types.js';

// This is not a client module, since a Server Component cannot read a property of what one exports.

/**
 * A field for formatted text, as an HTML string. Its toolbar shows while it has focus. Markup that it does not know
 * is kept but never run, and whatever is not edited comes back byte for byte. `RichText.Content` shows such a string.
 */
export const RichText = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ forwardRef<HTMLElement, RichTextProps>(function RichText(props, ref) {
    return <StandaloneField {...props} ref={ref} />;
  }),
  { Content: RichTextContent },
);
