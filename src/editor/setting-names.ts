import { __ } from '../i18n/index.js';

/** What users call the block-supports setting that is kept at a path of a block's attributes. */
export function nameSetting(path: string): string {
  const names: Record<string, string> = {
    className: __('CSS classes', 'quoin'),
    'metadata.name': __('Block name', 'quoin'),
    'metadata.blockVisibility': __('Visibility', 'quoin'),
    align: __('Position', 'quoin'),
    layout: __('Layout', 'quoin'),
    'color.text': __('Text colour', 'quoin'),
    'color.background': __('Background colour', 'quoin'),
    'color.gradient': __('Gradient', 'quoin'),
    'color.duotone': __('Duotone', 'quoin'),
    'elements.link.:hover': __('Link on hover', 'quoin'),
    'elements.link': __('Link colour', 'quoin'),
    'elements.button.color.background': __('Button background', 'quoin'),
    'elements.button': __('Button colour', 'quoin'),
    'elements.h': __('Heading colour', 'quoin'),
    'typography.fontSize': __('Font size', 'quoin'),
    'typography.fontFamily': __('Font', 'quoin'),
    'typography.fontStyle': __('Slant', 'quoin'),
    'typography.fontWeight': __('Weight', 'quoin'),
    'typography.letterSpacing': __('Letter spacing', 'quoin'),
    'typography.lineHeight': __('Line height', 'quoin'),
    'typography.textAlign': __('Text alignment', 'quoin'),
    'typography.textDecoration': __('Decoration', 'quoin'),
    'typography.textTransform': __('Case', 'quoin'),
    typography: __('Typography', 'quoin'),
    'spacing.padding': __('Padding', 'quoin'),
    'spacing.margin': __('Margin', 'quoin'),
    'spacing.blockGap': __('Block spacing', 'quoin'),
    'dimensions.aspectRatio': __('Aspect ratio', 'quoin'),
    'dimensions.minHeight': __('Minimum height', 'quoin'),
    dimensions: __('Dimensions', 'quoin'),
    'border.radius': __('Corner radius', 'quoin'),
    border: __('Border', 'quoin'),
    shadow: __('Shadow', 'quoin'),
    background: __('Background image', 'quoin'),
  };
  // The first that starts the path wins, so the narrower stand first.
  const inStyle = path.replace(/^style\./, '');
  return Object.entries(names).find(([key]) => inStyle.startsWith(key))?.[1] ?? __('Other settings', 'quoin');
}
