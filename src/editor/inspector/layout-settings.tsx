'use client';
import { isEqual, isRecord } from '../../blocks/json-value.js';
import { __, _x } from '../../i18n/index.js';
import { SelectControl, ToggleControl } from '../../index.js';
import { Choices, HALF, Length, type Choice } from './fields.js';
import { NumberSetting } from './number-settings.js';
import { when, type Offer, type Setting } from './setting.js';
import { toText, useChange, useValue } from './use-attributes.js';

type Values = Record<string, unknown>;

// Reset leaves the type and the orientation, since they make a block the row, stack or grid that it is.
const OPTIONS = [
  'contentSize',
  'wideSize',
  'justifyContent',
  'verticalAlignment',
  'flexWrap',
  'columnCount',
  'minimumColumnWidth',
];

function kindOf({ type, inherit, contentSize, wideSize }: Values): string {
  if (type === 'flex' || type === 'grid' || type === 'constrained') return type;
  return inherit || contentSize || wideSize ? 'constrained' : 'default';
}

/** The layout in force. The attribute replaces the type's default whole, so a change starts from a copy of that. */
export function useLayout({ support }: Offer) {
  const change = useChange();
  const held = useValue('layout');
  const standard = support('layout.default');
  const layout = [held, standard].filter(isRecord).find((one) => Object.keys(one).length > 0) ?? {};
  function set(values: Values) {
    const entries = Object.entries({ ...layout, ...values });
    const next = Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== ''));
    change({ layout: isEqual(next, standard ?? {}) ? undefined : next });
  }
  const bind = (key: string) => ({
    value: toText(layout[key]),
    onChange: (value: string) => set({ [key]: value }),
  });
  return { layout, kind: kindOf(layout), set, bind };
}

type LayoutProps = ReturnType<typeof useLayout> & { can: (option: string) => boolean };

const across = (): Choice[] => [
  ['left', __('Left', 'quoin')],
  ['center', __('Centre', 'quoin')],
  ['right', __('Right', 'quoin')],
];

function Flow({ kind, set, bind, can }: LayoutProps) {
  const isConstrained = kind === 'constrained';
  return (
    <>
      {can('allowInheriting') && (
        <ToggleControl
          label={__('Limit the content’s width', 'quoin')}
          checked={isConstrained}
          onChange={(isOn) =>
            set(
              isOn
                ? { type: 'constrained' }
                : { type: 'default', inherit: '', contentSize: '', wideSize: '', justifyContent: '' },
            )
          }
        />
      )}
      {isConstrained && can('allowCustomContentAndWideSize') && (
        <>
          <Length {...bind('contentSize')} className={HALF} label={__('Content width', 'quoin')} />
          <Length {...bind('wideSize')} className={HALF} label={__('Wide width', 'quoin')} />
        </>
      )}
      {isConstrained && can('allowJustification') && (
        <Choices {...bind('justifyContent')} label={__('Justification', 'quoin')} choices={across()} />
      )}
    </>
  );
}

function Flex({ layout, set, bind, can }: LayoutProps) {
  const isVertical = layout.orientation === 'vertical';
  const spread: Choice = ['space-between', __('Spread out', 'quoin')];
  const stretch: Choice = ['stretch', __('Stretch', 'quoin')];

  function turn(orientation: string) {
    // Spreading is along the line of blocks and stretching is across it, so neither outlives a turn.
    const lost = ['justifyContent', 'verticalAlignment'].filter(
      (key) => layout[key] === 'space-between' || layout[key] === 'stretch',
    );
    set({ orientation, ...Object.fromEntries(lost.map((key) => [key, undefined])) });
  }

  return (
    <>
      {can('allowOrientation') && (
        <SelectControl
          label={__('Orientation', 'quoin')}
          value={isVertical ? 'vertical' : 'horizontal'}
          onChange={turn}
          options={[
            { value: 'horizontal', label: __('Horizontal', 'quoin') },
            { value: 'vertical', label: __('Vertical', 'quoin') },
          ]}
        />
      )}
      {can('allowJustification') && (
        <Choices
          {...bind('justifyContent')}
          className={HALF}
          label={__('Justification', 'quoin')}
          choices={[...across(), isVertical ? stretch : spread]}
        />
      )}
      {can('allowVerticalAlignment') && (
        <Choices
          {...bind('verticalAlignment')}
          className={HALF}
          label={__('Alignment', 'quoin')}
          choices={[
            ['top', __('Top', 'quoin')],
            ['center', __('Middle', 'quoin')],
            ['bottom', __('Bottom', 'quoin')],
            isVertical ? spread : stretch,
          ]}
        />
      )}
      {can('allowWrap') && (
        <ToggleControl
          label={__('Wrap onto more lines', 'quoin')}
          checked={layout.flexWrap !== 'nowrap'}
          onChange={(wraps) => set({ flexWrap: wraps ? 'wrap' : 'nowrap' })}
        />
      )}
    </>
  );
}

function Grid({ layout, set, bind }: LayoutProps) {
  return (
    <>
      <NumberSetting
        className={HALF}
        label={__('Columns', 'quoin')}
        placeholder={_x('Auto', 'number of columns', 'quoin')}
        min={1}
        max={1000}
        requireStep
        value={Number(layout.columnCount) || null}
        onChange={(count) => set({ columnCount: count ?? undefined })}
      />
      <Length {...bind('minimumColumnWidth')} className={HALF} label={__('Minimum width', 'quoin')} />
    </>
  );
}

function LayoutFields({ offer }: { offer: Offer }) {
  const current = useLayout(offer);
  const { layout, kind, set } = current;
  const can = (option: string) =>
    offer.support(`layout.${option}`) !== false &&
    (option !== 'allowCustomContentAndWideSize' || offer.allows(`layout.${option}`));
  const Fields = kind === 'flex' ? Flex : kind === 'grid' ? Grid : Flow;
  const known = [...OPTIONS, 'orientation', 'inherit'].filter((key) => key in layout);
  return (
    <>
      {offer.support('layout.allowSwitching') === true && (
        <SelectControl
          label={__('Arrangement', 'quoin')}
          value={Fields === Flow ? 'default' : kind}
          onChange={(type: string) => set({ ...Object.fromEntries(known.map((key) => [key, ''])), type })}
          options={[
            { value: 'default', label: _x('Flow', 'layout', 'quoin') },
            { value: 'flex', label: _x('Flex', 'layout', 'quoin') },
            { value: 'grid', label: _x('Grid', 'layout', 'quoin') },
          ]}
        />
      )}
      <Fields {...current} can={can} />
    </>
  );
}

export function layoutSettings(offer: Offer): Setting[] {
  const { has, allows, support } = offer;
  const isOffered =
    has('layout') && support('layout.allowEditing') !== false && allows('layout.allowEditing');
  return when(
    isOffered,
    OPTIONS.map((key) => `layout.${key}`),
    <LayoutFields offer={offer} />,
  );
}
