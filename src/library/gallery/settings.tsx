'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useDispatch, useSelect } from '../../editor/index.js';
import { RangeSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import { SelectControl, ToggleControl } from '../../index.js';
import { AspectRatioControl } from '../image/aspect-ratio-control.js';
import type { ImageAttributes } from '../image/save.js';
import { isInRows, type GalleryAttributes } from './save.js';
import { linkFor, shapeFor } from './shared-look.js';

const MAX_COLUMNS = 8;

type Changes = Partial<GalleryAttributes>;

export function GallerySettings({ attributes, setAttributes, clientId }: BlockEditProps<GalleryAttributes>) {
  const { columns, imageCrop, aspectRatio, linkTo = 'none', linkTarget } = attributes;
  const { getBlocks } = useSelect();
  const { batch, updateBlockAttributes } = useDispatch();
  const count = useSelect(({ getBlockCount }) => getBlockCount(clientId));
  const isRows = isInRows(attributes);

  /** Changes the gallery, and with it each of its images, in an undo step of its own. */
  function change(
    changes: Changes,
    forImage?: (gallery: Changes, image: Partial<ImageAttributes>) => object,
  ) {
    batch(() => {
      setAttributes(changes);
      if (!forImage) return;
      const gallery = { ...attributes, ...changes };
      for (const image of getBlocks(clientId))
        updateBlockAttributes(image.clientId, forImage(gallery, image.attributes));
    });
  }

  const links = new Map([
    ['none', __('Nothing', 'quoin')],
    ['media', __('Its file', 'quoin')],
  ]);
  if (!links.has(linkTo))
    links.set(linkTo, linkTo === 'attachment' ? __('Its page', 'quoin') : __('Custom', 'quoin'));

  return (
    <>
      <SelectControl
        label={__('Arrangement', 'quoin')}
        options={[
          { value: 'flex', label: __('Rows that fill the width', 'quoin') },
          { value: 'grid', label: __('Even grid', 'quoin') },
        ]}
        value={isRows ? 'flex' : 'grid'}
        onChange={(type) => change({ layout: type === 'grid' ? { type } : undefined })}
      />
      {isRows && count > 1 && (
        <RangeSetting
          label={__('Columns', 'quoin')}
          min={1}
          max={Math.min(MAX_COLUMNS, Math.max(count, columns ?? 0))}
          value={columns ?? Math.min(3, count)}
          onChange={(next) => setAttributes({ columns: next ?? undefined })}
        />
      )}
      {isRows && (
        <ToggleControl
          label={__('Crop pictures', 'quoin')}
          help={__('Makes the pictures of a row the same height.', 'quoin')}
          checked={imageCrop}
          onChange={(isOn) => change({ imageCrop: isOn })}
        />
      )}
      <AspectRatioControl
        value={aspectRatio}
        onChange={(ratio = 'auto') => change({ aspectRatio: ratio }, shapeFor)}
      />
      <SelectControl
        label={__('Link each picture to', 'quoin')}
        options={[...links].map(([value, label]) => ({ value, label }))}
        value={linkTo}
        onChange={(to) => change({ linkTo: to, ...(to === 'none' && { linkTarget: undefined }) }, linkFor)}
      />
      {linkTo === 'media' && (
        <ToggleControl
          label={__('Open in a new tab', 'quoin')}
          checked={linkTarget === '_blank'}
          onChange={(isOn) => change({ linkTarget: isOn ? '_blank' : undefined }, linkFor)}
        />
      )}
    </>
  );
}
