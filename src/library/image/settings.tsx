'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useDispatch } from '../../editor/index.js';
import { FocalPointSetting, UnitSetting } from '../../editor/inspector/number-settings.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { SelectControl, ToggleControl } from '../../index.js';
import { AltTextControl } from './alt-text-control.js';
import { AspectRatioControl } from './aspect-ratio-control.js';
import type { ImageAttributes } from './save.js';

type SettingsProps = Pick<BlockEditProps<ImageAttributes>, 'attributes' | 'setAttributes'>;

export function DescriptionSettings({
  attributes: { alt, isDecorative, href },
  setAttributes,
}: SettingsProps) {
  const { batch } = useDispatch();
  const cannotBeDecorative = Boolean(href) && !isDecorative;
  return (
    <>
      {!isDecorative && (
        <AltTextControl
          help={
            href
              ? __('The picture is a link, so say where it leads.', 'quoin')
              : __('Say what the picture shows, for people who cannot see it.', 'quoin')
          }
          value={alt}
          onChange={(text) => setAttributes({ alt: text })}
        />
      )}
      <ToggleControl
        label={__('Decorative', 'quoin')}
        help={
          cannotBeDecorative
            ? __('A link needs a name, so a linked picture cannot be decorative.', 'quoin')
            : __('It adds nothing to the text, so it has no description and screen readers skip it.', 'quoin')
        }
        disabled={cannotBeDecorative}
        checked={isDecorative}
        onChange={(isOn) =>
          batch(() => setAttributes(isOn ? { isDecorative: true, alt: '' } : { isDecorative: false }))
        }
      />
    </>
  );
}

const ifSet = (length: string | undefined) => (length && length !== 'auto' ? length : undefined);

/** Whether something other than the picture decides its shape. */
const isShaped = ({ aspectRatio, width, height }: ImageAttributes) =>
  Boolean(ifSet(aspectRatio) ?? (ifSet(width) && ifSet(height)));

export function SizeSettings({
  attributes,
  setAttributes,
  hasOwnSize,
}: SettingsProps & { hasOwnSize: boolean }) {
  const { batch } = useDispatch();
  const { url = '', aspectRatio, scale, focalPoint } = attributes;
  const [width, height] = [ifSet(attributes.width), ifSet(attributes.height)];

  // A picture that is given another shape is cropped, and never stretched.
  function reshape(changes: Partial<ImageAttributes>) {
    const isCropped = isShaped({ ...attributes, ...changes });
    setAttributes({
      ...changes,
      scale: isCropped ? (scale ?? 'cover') : undefined,
      focalPoint: isCropped ? focalPoint : undefined,
    });
  }

  const scales = new Map([
    ['cover', __('Fill the space', 'quoin')],
    ['contain', __('Show the whole picture', 'quoin')],
  ]);
  const fit = scale ?? 'fill';
  if (!scales.has(fit)) scales.set(fit, fit === 'fill' ? __('Stretch', 'quoin') : __('Custom', 'quoin'));

  return (
    <>
      <AspectRatioControl
        value={width && height && !ifSet(aspectRatio) ? 'custom' : aspectRatio}
        // With both lengths set, a ratio would have no effect.
        onChange={(ratio) => batch(() => reshape({ aspectRatio: ratio, height: width ? undefined : height }))}
      />
      {hasOwnSize && (
        <div className="quoin-image-size">
          <UnitSetting
            label={__('Width', 'quoin')}
            placeholder={__('Auto', 'quoin')}
            min={1}
            keywords={['auto']}
            value={width ?? ''}
            onChange={(next) =>
              reshape({ width: ifSet(next), ...(ifSet(next) && height && { aspectRatio: undefined }) })
            }
          />
          <UnitSetting
            label={__('Height', 'quoin')}
            placeholder={__('Auto', 'quoin')}
            min={1}
            keywords={['auto']}
            value={height ?? ''}
            onChange={(next) =>
              reshape({ height: ifSet(next), ...(ifSet(next) && width && { aspectRatio: undefined }) })
            }
          />
        </div>
      )}
      {isShaped(attributes) && (
        <SelectControl
          label={__('Scale', 'quoin')}
          options={[...scales].map(([value, label]) => ({ value, label }))}
          value={fit}
          onChange={(next) => batch(() => setAttributes({ scale: next as ImageAttributes['scale'] }))}
        />
      )}
      {isShaped(attributes) && scale === 'cover' && isSafeMediaUrl(url) && (
        <FocalPointSetting
          label={__('Focal point', 'quoin')}
          url={url}
          value={focalPoint ?? { x: 0.5, y: 0.5 }}
          onChange={(point) => setAttributes({ focalPoint: point })}
        />
      )}
    </>
  );
}
