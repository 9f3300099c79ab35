import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { allBut, only, PRESET_COLORS } from '../old-limits.js';
import { getOldColorProps, migrateOldStyle, oldColorSchemas, type OldStyleAttributes } from '../old-style.js';
import { toTextAlignClass } from '../paragraph/text-align.js';
import { changeStyle } from '../style-change.js';
import {
  combine,
  getBoxAppearance,
  getFontSizeMark,
  getLinkAppearance,
  type Appearance,
  type ButtonAttributes,
} from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { Link } from './save.js';
import { getWidthClass } from './width.js';

// Old buttons also had an `align`. No form here declares it, so an edit keeps its class and the button stays put.
type OldAttributes = ButtonAttributes & OldStyleAttributes & { width?: number; borderRadius?: number };

const oldSchemas = { width: { type: 'number' }, textAlign: { type: 'string' } };

function migrate({ width, borderRadius, ...old }: OldAttributes): ButtonAttributes {
  const attributes = migrateOldStyle(old);
  let { style } = attributes;
  const radius = borderRadius ?? style?.border?.radius;
  // No radius stays a number, which is what gives `no-border-radius`.
  if (typeof radius === 'number') style = changeStyle(style, 'border', { radius: radius && `${radius}px` });
  if (width) style = changeStyle(style, 'dimensions', { width: `${width}%` });
  return { ...attributes, style };
}

const widthClassOf = ({ width }: OldAttributes) => (width ? getWidthClass(width) : undefined);

const LINK = ['url', 'title', 'linkTarget', 'rel', 'placeholder'];

/** A width could only be a share of the row. */
const hasShareWidth = (path: string, value: unknown) =>
  path === 'style.dimensions.width' ? !value || /^[\d.]+%$/.test(String(value)) : allBut()(path);

/** The width was a number with classes of its own, and the text's alignment was kept in `textAlign`. */
const withWidthClasses: BlockDeprecation<OldAttributes> = {
  attributes: { ...metadata.attributes, ...oldSchemas },
  canHold: hasShareWidth,
  supports: metadata.supports,
  isPreferred: true,
  isEligible: ({ width, textAlign }) => Boolean(width || textAlign),
  migrate,
  save: ({ attributes }) => (
    <div {...getSaveProps({ className: widthClassOf(attributes) })}>
      <Link attributes={attributes} {...getLinkAppearance(migrateOldStyle(attributes))} />
    </div>
  ),
};

function withTypeOnWrapper(form: { hasElementClass: boolean }): BlockDeprecation<OldAttributes> {
  const { supports } = metadata;
  return {
    attributes: { ...metadata.attributes, ...oldSchemas },
    canHold: form.hasElementClass ? hasShareWidth : only(...LINK, ...PRESET_COLORS, 'gradient'),
    supports: { ...supports, typography: { ...supports.typography, skipSerialization: false } },
    isPreferred: form.hasElementClass,
    migrate,
    save({ attributes }) {
      const className = classNames(
        toTextAlignClass(attributes.textAlign),
        form.hasElementClass && 'wp-element-button',
      );
      return (
        <div
          {...getSaveProps({ className: classNames(widthClassOf(attributes), getFontSizeMark(attributes)) })}
        >
          <Link attributes={attributes} {...combine(getBoxAppearance(attributes), { className })} />
        </div>
      );
    },
  };
}

/** The radius, and at first each custom colour, had a key of its own. For a while the link had no wrapper. */
function withOwnKeys(form: { isBare?: boolean }): BlockDeprecation<OldAttributes> {
  return {
    attributes: {
      ...metadata.attributes,
      ...oldColorSchemas,
      width: oldSchemas.width,
      borderRadius: { type: 'number' },
      customGradient: { type: 'string' },
    },
    canHold: form.isBare ? only(...LINK) : allBut('tagName', 'type', 'style.dimensions'),
    supports: metadata.supports,
    migrate,
    save({ attributes }) {
      const { borderRadius } = attributes;
      const link = combine({ className: 'wp-block-button__link' }, getOldColorProps(attributes), {
        className: borderRadius === 0 ? 'no-border-radius' : undefined,
        style: { borderRadius: borderRadius || undefined },
      });
      return form.isBare ? (
        <Link attributes={attributes} {...getSaveProps<Appearance>(link)} />
      ) : (
        <div {...getSaveProps({ className: widthClassOf(attributes) })}>
          <Link attributes={attributes} {...link} />
        </div>
      );
    },
  };
}

/** There were no presets: `color` was the background's colour, and `textColor` the text's. */
function withLiteralColors(form: {
  isOnWrapper?: boolean;
}): BlockDeprecation<OldAttributes & { color?: string }> {
  return {
    attributes: { ...metadata.attributes, color: { type: 'string' }, textColor: { type: 'string' } },
    migrate: ({ color, textColor, ...attributes }) =>
      migrate({ ...attributes, customBackgroundColor: color, customTextColor: textColor }),
    canHold: only('url', 'title'),
    save({ attributes }) {
      const [background, text] = [{ backgroundColor: attributes.color }, { color: attributes.textColor }];
      return form.isOnWrapper ? (
        <div {...getSaveProps({ style: background })}>
          <Link attributes={attributes} style={text} />
        </div>
      ) : (
        <div {...getSaveProps()}>
          <Link
            attributes={attributes}
            className="wp-block-button__link"
            style={{ ...background, ...text }}
          />
        </div>
      );
    },
  };
}

export const deprecated = [
  withWidthClasses,
  /* @__PURE__ */ withTypeOnWrapper({ hasElementClass: true }),
  /* @__PURE__ */ withTypeOnWrapper({ hasElementClass: false }),
  /* @__PURE__ */ withOwnKeys({}),
  /* @__PURE__ */ withOwnKeys({ isBare: true }),
  /* @__PURE__ */ withLiteralColors({}),
  /* @__PURE__ */ withLiteralColors({ isOnWrapper: true }),
];
