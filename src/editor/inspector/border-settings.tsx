'use client';
import { getAt, isBlank, isRecord } from '../../blocks/json-value.js';
import { __ } from '../../i18n/index.js';
import { clearing, slugIn, toReference } from './attribute-paths.js';
import { useColorAt } from './color-row.js';
import { Choices, HALF, Length } from './fields.js';
import { BorderSetting } from './number-settings.js';
import { when, type Offer, type Setting } from './setting.js';
import { toText, useAttributes, useChange, useText, useValue } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const RADIUS = 'style.border.radius';
const SHADOW = 'style.shadow';
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];

const whole = (part: string) => `style.border.${part}`;
const bySide = (part: string) => ['top', 'right', 'bottom', 'left'].map((side) => whole(`${side}.${part}`));

const PARTS = ['color', 'width', 'style'] as const;
type Part = (typeof PARTS)[number];

/** A post may set a part side by side. A value for the whole border then takes the place of those. */
function Line({ parts }: { parts: Part[] }) {
  const [palette, allowsCustom] = useSettings('color.palette', 'color.custom');
  const change = useChange();
  const { held, slug, onChoose } = useColorAt({
    path: whole('color'),
    attribute: 'borderColor',
    replaces: bySide('color'),
  });
  const color = palette.find((one) => one.slug === slug)?.color ?? slug ?? held;
  const mixed = useAttributes((attributes) =>
    PARTS.filter((part) => bySide(part).some((path) => !isBlank(getAt(attributes, path)))).join(),
  );
  return (
    <BorderSetting
      label={__('Border', 'quoin')}
      hideLabelFromVision
      colors={[...palette]}
      selectedSlug={slug}
      disableCustomColors={!allowsCustom}
      enableColor={parts.includes('color')}
      enableWidth={parts.includes('width')}
      enableStyle={parts.includes('style')}
      // A theme may give the width and the colour.
      shouldSanitizeBorder={false}
      mixed={PARTS.filter((part) => mixed.includes(part))}
      value={{ color, width: useText(whole('width')), style: useText(whole('style')) }}
      onChange={(border, changed) => {
        if (changed?.part === 'color') onChoose(border?.color ?? null, changed.slug);
        else if (changed)
          change({ [whole(changed.part)]: border?.[changed.part], ...clearing(bySide(changed.part)) });
      }}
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
  const hasColors = allows('color.palette') || allows('color.custom');
  const parts = PARTS.filter((part) => offers('border', part) && (part !== 'color' || hasColors));
  const paths = parts.flatMap((part) => [
    whole(part),
    ...bySide(part),
    ...(part === 'color' ? ['borderColor'] : []),
  ]);
  return [
    ...when(parts.length > 0, paths, <Line parts={parts} />),
    ...when(offers('border', 'radius'), RADIUS, <Radius />),
    ...when(has('shadow') && allows('shadow.presets'), SHADOW, <Shadow />),
  ];
}
