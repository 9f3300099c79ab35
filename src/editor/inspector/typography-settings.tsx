'use client';
import { __, _x } from '../../i18n/index.js';
import { slugIn } from './attribute-paths.js';
import { ChoiceField, Choices, HALF, LengthField, type Choice } from './fields.js';
import { FontSizeSetting } from './number-settings.js';
import { when, type Offer, type Setting } from './setting.js';
import { useChange, useText } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const at = (part: string) => `style.typography.${part}`;

function FontSize() {
  const [presets, allowsCustom] = useSettings('typography.fontSizes', 'typography.customFontSize');
  const change = useChange();
  const held = useText(at('fontSize'));
  const slug = useText('fontSize') || slugIn(held);
  const isForeign = slug !== undefined && !presets.some((one) => one.slug === slug);
  const sizes = [...presets, ...(isForeign ? [{ slug, size: `var(--wp--preset--font-size--${slug})` }] : [])];
  return (
    <FontSizeSetting
      label={__('Size', 'quoin')}
      fontSizes={sizes}
      disableCustomFontSizes={!allowsCustom}
      value={sizes.find((one) => one.slug === slug)?.size ?? held}
      onChange={(size, preset) =>
        change({ fontSize: preset?.slug, [at('fontSize')]: preset ? undefined : size })
      }
    />
  );
}

function FontFamily() {
  const [families] = useSettings('typography.fontFamilies');
  const change = useChange();
  const held = useText(at('fontFamily'));
  return (
    <Choices
      label={__('Font', 'quoin')}
      choices={families.map(({ slug, name }) => [slug, name])}
      value={useText('fontFamily') || (slugIn(held) ?? held)}
      onChange={(fontFamily) => change({ fontFamily, [at('fontFamily')]: undefined })}
    />
  );
}

export function typographySettings({ has, allows, offers }: Offer): Setting[] {
  const choice = (part: string, label: string, choices: Choice[]) =>
    when(
      offers('typography', part),
      at(part),
      <ChoiceField className={HALF} label={label} path={at(part)} choices={choices} />,
    );
  const hasSizes = allows('typography.fontSizes') || allows('typography.customFontSize');

  return [
    ...when(hasSizes && has('typography', 'fontSize'), ['fontSize', at('fontSize')], <FontSize />),
    ...when(
      allows('typography.fontFamilies') && has('typography', 'fontFamily'),
      ['fontFamily', at('fontFamily')],
      <FontFamily />,
    ),
    ...choice('fontWeight', __('Weight', 'quoin'), [
      ['100', _x('Thin', 'font weight', 'quoin')],
      ['200', _x('Extra light', 'font weight', 'quoin')],
      ['300', _x('Light', 'font weight', 'quoin')],
      ['400', _x('Regular', 'font weight', 'quoin')],
      ['500', _x('Medium', 'font weight', 'quoin')],
      ['600', _x('Semibold', 'font weight', 'quoin')],
      ['700', _x('Bold', 'font weight', 'quoin')],
      ['800', _x('Extra bold', 'font weight', 'quoin')],
      ['900', _x('Black', 'font weight', 'quoin')],
    ]),
    ...choice('fontStyle', __('Slant', 'quoin'), [
      ['normal', _x('Upright', 'font style', 'quoin')],
      ['italic', _x('Italic', 'font style', 'quoin')],
    ]),
    ...when(
      offers('typography', 'lineHeight'),
      at('lineHeight'),
      <LengthField
        className={HALF}
        label={__('Line height', 'quoin')}
        path={at('lineHeight')}
        units={[{ value: '', label: '×', step: 0.1 }, { value: 'px' }, { value: 'em' }]}
      />,
    ),
    ...when(
      offers('typography', 'letterSpacing'),
      at('letterSpacing'),
      <LengthField
        className={HALF}
        label={__('Letter spacing', 'quoin')}
        path={at('letterSpacing')}
        min={undefined}
        units={[
          { value: 'px', step: 0.1 },
          { value: 'em', step: 0.01 },
          { value: 'rem', step: 0.01 },
        ]}
      />,
    ),
    ...choice('textTransform', __('Case', 'quoin'), [
      ['none', __('As typed', 'quoin')],
      ['uppercase', __('Upper', 'quoin')],
      ['lowercase', __('Lower', 'quoin')],
      ['capitalize', _x('Title', 'letter case', 'quoin')],
    ]),
    ...choice('textDecoration', __('Decoration', 'quoin'), [
      ['none', _x('None', 'text decoration', 'quoin')],
      ['underline', __('Underline', 'quoin')],
      ['line-through', __('Struck out', 'quoin')],
    ]),
  ];
}
