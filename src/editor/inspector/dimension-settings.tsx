'use client';
import { isRecord } from '../../blocks/json-value.js';
import { __ } from '../../i18n/index.js';
import { ChoiceField, HALF, LengthField } from './fields.js';
import { useLayout } from './layout-settings.js';
import { when, type Offer, type Setting } from './setting.js';
import { BoxField, Space } from './spacing-field.js';
import { toText, useChange, useValue } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const GAP = 'style.spacing.blockGap';
const RATIO = 'style.dimensions.aspectRatio';
const MIN_HEIGHT = 'style.dimensions.minHeight';

function Gap({ offer }: { offer: Offer }) {
  const change = useChange();
  const gap = useValue(GAP);
  const { kind } = useLayout(offer);
  const axes = offer.support('spacing.blockGap.sides') ?? offer.support('spacing.blockGap');
  const flows = offer.has('layout') && kind !== 'flex' && kind !== 'grid';
  const label = __('Block spacing', 'quoin');
  const both: Record<string, unknown> = isRecord(gap) ? gap : { top: gap, left: gap };
  const [row, column] = [toText(both.top), toText(both.left)];

  // Blocks that flow have a gap between rows only.
  if (flows || !Array.isArray(axes)) {
    const path = flows && isRecord(gap) ? `${GAP}.top` : GAP;
    const value = flows || row === column ? row : undefined;
    return <Space label={label} value={value} onChange={(next) => change({ [path]: next })} />;
  }
  const set = (top: string, left: string) =>
    change({ ...(!isRecord(gap) && { [GAP]: undefined }), [`${GAP}.top`]: top, [`${GAP}.left`]: left });
  return (
    <div role="group" aria-label={label} className="quoin-inspector__box">
      <div className="quoin-inspector__box-title">{label}</div>
      {axes.includes('vertical') && (
        <Space
          group={label}
          label={__('Vertical', 'quoin')}
          value={row}
          onChange={(next) => set(next, column)}
        />
      )}
      {axes.includes('horizontal') && (
        <Space
          group={label}
          label={__('Horizontal', 'quoin')}
          value={column}
          onChange={(next) => set(row, next)}
        />
      )}
    </div>
  );
}

function AspectRatio() {
  const [ratios] = useSettings('dimensions.aspectRatios');
  return (
    <ChoiceField
      className={HALF}
      label={__('Aspect ratio', 'quoin')}
      path={RATIO}
      choices={ratios.map(({ ratio, name }) => [ratio, name])}
    />
  );
}

export function dimensionSettings(offer: Offer): Setting[] {
  const { allows, offers, support } = offer;
  const hasSpaces = allows('spacing.spacingSizes') || allows('spacing.customSpacingSize');
  const box = (part: string, label: string) => {
    const path = `style.spacing.${part}`;
    const control = <BoxField label={label} path={path} support={support(`spacing.${part}`)} />;
    return when(hasSpaces && offers('spacing', part), path, control);
  };
  return [
    ...box('padding', __('Padding', 'quoin')),
    ...box('margin', __('Margin', 'quoin')),
    ...when(hasSpaces && offers('spacing', 'blockGap'), GAP, <Gap offer={offer} />),
    ...when(
      offers('dimensions', 'minHeight'),
      MIN_HEIGHT,
      <LengthField className={HALF} label={__('Minimum height', 'quoin')} path={MIN_HEIGHT} />,
    ),
    ...when(offers('dimensions', 'aspectRatio') && allows('dimensions.aspectRatios'), RATIO, <AspectRatio />),
  ];
}
