import type { CSSProperties } from 'react';
import { keepSafeClasses, keepSafeStyle } from '../editor/canvas/block-look.js';

/** Classes and styles that were made from a post's attributes, as far as they may be shown in the editor. */
export const safeProps = ({ className, style = {} }: { className?: string; style?: CSSProperties }) => ({
  className: keepSafeClasses(className),
  style: keepSafeStyle(style),
});
