import { __ } from '../../i18n/index.js';
import { BlockContrast } from './block-contrast.js';
import { ColorRow, type ColorRowProps } from './color-row.js';
import { GradientRow } from './gradient-row.js';
import { when, type Offer, type Setting } from './setting.js';

const GRADIENT = ['gradient', 'style.color.gradient'];

export function colorSettings({ has, support, allows, offers }: Offer): Setting[] {
  const hasColors = allows('color.palette') || allows('color.custom');
  const hasGradients = allows('color.gradients') || allows('color.customGradient');
  const row = (part: string, label: string, path: string, more?: Partial<ColorRowProps>) =>
    when(
      hasColors && offers('color', part),
      more?.attribute ? [path, more.attribute] : path,
      <ColorRow label={label} path={path} {...more} />,
    );

  const rows = [
    ...row('text', __('Text', 'quoin'), 'style.color.text', { attribute: 'textColor' }),
    ...row('background', __('Background', 'quoin'), 'style.color.background', {
      attribute: 'backgroundColor',
      replaces: GRADIENT,
    }),
    ...when(hasGradients && has('color', 'gradients'), GRADIENT, <GradientRow />),
    ...row('link', __('Link', 'quoin'), 'style.elements.link.color.text'),
    ...row('link', __('Link on hover', 'quoin'), 'style.elements.link.:hover.color.text'),
    ...row('heading', __('Headings', 'quoin'), 'style.elements.heading.color.text'),
    ...row('button', __('Button text', 'quoin'), 'style.elements.button.color.text'),
    ...row('button', __('Button background', 'quoin'), 'style.elements.button.color.background'),
  ];
  const isChecked = rows.length > 0 && support('color.enableContrastChecker') !== false;
  return [...rows, ...when(isChecked, [], <BlockContrast />)];
}
