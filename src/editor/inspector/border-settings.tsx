'use client';
import { getAt, isRecord } from '../../blocks/json-value.js';
import { __, _x } from '../../i18n/index.js';
import { clearing, isBlank, slugIn, toReference } from './attribute-paths.js';
import { ColorRow } from './color-row.js';
import { Choices, HALF, Length } from './fields.js';
import { when, type Offer, type Setting } from './setting.js';
import { toText, useAttributes, useChange, useText, useValue } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const RADIUS = 'style.border.radius';
const SHADOW = 'style.shadow';
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];

const whole = (part: string) => `style.border.${part}`;
const bySide = (part: string) => ['top', 'right', 'bottom', 'left'].map((side) => whole(`${side}.${part}`));

/** A post may set a part side by side. A value for the whole border then takes the place of those. */
function useLine(part: string) {
  const change = useChange();
  return {
    value: useText(whole(part)),
    isMixed: useAttributes((attributes) => bySide(part).some((path) => !isBlank(getAt(attributes, path)))),
    onChange: (value: string) => change({ [whole(part)]: value, ...clearing(bySide(part)) }),
  };
}

function Width() {
  const units = [{ value: 'px' }, { value: 'em' }, { value: 'rem' }];
  return <Length {...useLine('width')} className={HALF} label={__('Border width', 'quoin')} units={units} />;
}

function LineStyle() {
  const { value, isMixed, onChange } = useLine('style');
  const mixed = __('Mixed', 'quoin');
  return (
    <Choices
      className={HALF}
      label={__('Border style', 'quoin')}
      value={isMixed ? mixed : value}
      onChange={onChange}
      choices={[
        ['solid', _x('Solid', 'border style', 'quoin')],
        ['dashed', _x('Dashed', 'border style', 'quoin')],
        ['dotted', _x('Dotted', 'border style', 'quoin')],
        ['none', _x('None', 'border style', 'quoin')],
      ]}
    />
  );
}

function Radius() {
  const [presets] = useSettings('border.radiusSizes');
  const change = useChange();
  const radius = useValue(RADIUS);
  const corners = new Set(CORNERS.map((corner) => toText(isRecord(radius) ? radius[corner] : radius)));
  const [first = ''] = corners;
  const length = presets.find(({ slug }) => slug === slugIn(first))?.size ?? first;
  return (
    <Length
      className={HALF}
      label={__('Corner radius', 'quoin')}
      isMixed={corners.size > 1}
      value={corners.size > 1 ? '' : length}
      onChange={(value) => change({ [RADIUS]: value })}
    />
  );
}

function Shadow() {
  const [presets] = useSettings('shadow.presets');
  const change = useChange();
  const held = useText(SHADOW);
  const slug = slugIn(held);
  return (
    <Choices
      className={HALF}
      label={__('Shadow', 'quoin')}
      choices={presets.map((one) => [toReference('shadow', one.slug), one.name])}
      value={slug ? toReference('shadow', slug) : held}
      onChange={(value) => change({ [SHADOW]: value })}
    />
  );
}

export function borderSettings({ has, allows, offers }: Offer): Setting[] {
  const line = (part: string) => [whole(part), ...bySide(part)];
  return [
    ...when(
      offers('border', 'color') && (allows('color.palette') || allows('color.custom')),
      ['borderColor', ...line('color')],
      <ColorRow
        label={__('Border colour', 'quoin')}
        path={whole('color')}
        attribute="borderColor"
        replaces={bySide('color')}
      />,
    ),
    ...when(offers('border', 'width'), line('width'), <Width />),
    ...when(offers('border', 'style'), line('style'), <LineStyle />),
    ...when(offers('border', 'radius'), RADIUS, <Radius />),
    ...when(has('shadow') && allows('shadow.presets'), SHADOW, <Shadow />),
  ];
}
