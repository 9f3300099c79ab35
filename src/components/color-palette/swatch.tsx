import { isOneCssValue } from '../css-value.js';

/** A disc of a colour, over a chequerboard that shows through any transparency. */
export function Swatch({ color }: { color: string }) {
  return (
    <span className="quoin-swatch">
      {/* A server writes styles out as text, where a semicolon in the colour would start another declaration. */}
      <span style={isOneCssValue(color) ? { backgroundColor: color } : undefined} />
    </span>
  );
}
