import { valueAt } from '../json-value.js';
import type { BlockAttributes } from '../types.js';
import { styleToDeclarations } from './declarations.js';
import { hasSupport } from './read-supports.js';
import type { BlockSupports, Declaration } from './types.js';
import { getWrapperStyle } from './wrapper-props.js';

/** What a wrapper gains when it is shown, beyond what is saved: its background image and aspect ratio. */
export function getShownDeclarations(supports: BlockSupports, attributes: BlockAttributes): Declaration[] {
  const { background, dimensions } = getWrapperStyle(supports, attributes);
  const hasImage =
    hasSupport(supports, 'background', 'backgroundImage') && valueAt(background, 'backgroundImage');
  const aspectRatio = hasSupport(supports, 'dimensions', 'aspectRatio') && valueAt(dimensions, 'aspectRatio');
  return styleToDeclarations({
    background: hasImage && { backgroundSize: 'cover', ...Object(background) },
    dimensions: { aspectRatio },
  });
}
