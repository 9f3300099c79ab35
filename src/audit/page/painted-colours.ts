/** In forced colours, Chromium reports the author's text fill, which axe prefers, and paints the forced `color`. */
export function readPaintedColours(): () => void {
  const { prototype } = CSSStyleDeclaration;
  const { getPropertyValue } = prototype;
  if (matchMedia('(forced-colors: active)').matches) {
    prototype.getPropertyValue = function (name) {
      const isForced =
        name === '-webkit-text-fill-color' && getPropertyValue.call(this, 'forced-color-adjust') === 'auto';
      return getPropertyValue.call(this, isForced ? 'color' : name);
    };
  }
  return () => (prototype.getPropertyValue = getPropertyValue);
}
