'use client';
import { useMemo } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useAnswer } from '../../editor/canvas/use-answer.js';
import { useHost } from '../../editor/context.js';
import { RangeSetting } from '../../editor/inspector/number-settings.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, FormTokenField, Notice, SelectControl, ToggleControl } from '../../index.js';
import { MAX_POSTS, toQuery, type LatestPostsAttributes } from './query.js';

type Props = Pick<BlockEditProps<LatestPostsAttributes>, 'attributes' | 'setAttributes'>;

const MAX_COLUMNS = 6;

/** A token is known by its text, and categories under different parents may share a name. */
function nameApart(categories: { id: number; name: unknown }[]) {
  const keyOf = (name: unknown) => String(name).toLowerCase();
  const counts = new Map<string, number>();
  for (const { name } of categories) counts.set(keyOf(name), (counts.get(keyOf(name)) ?? 0) + 1);
  return categories.map(({ id, name }) => ({
    id,
    name: counts.get(keyOf(name)) === 1 ? String(name) : `${String(name)} (${id})`,
  }));
}

function Categories({ attributes, setAttributes }: Props) {
  const source = useHost('dataSource');
  const ask = useMemo(
    () => source?.getCategories && (async () => nameApart([...((await source.getCategories?.()) ?? [])])),
    [source],
  );
  const { value: all = [], error, retry } = useAnswer(ask);
  const chosen = (attributes.categories ?? []).filter((one) => Number.isInteger(one?.id));
  if (!ask && chosen.length === 0) return null;

  const nameOf = ({ id }: { id: number }) =>
    // translators: %d is the id of a category whose name is not known.
    all.find((one) => one.id === id)?.name ?? sprintf(__('Category %d', 'quoin'), id);
  const find = (name: string) =>
    [...chosen, ...all].find((one) => nameOf(one).toLowerCase() === name.toLowerCase());
  return (
    <>
      <FormTokenField
        label={__('Categories', 'quoin')}
        value={chosen.map(nameOf)}
        suggestions={all.map(({ name }) => name)}
        validate={(name) => !find(name) && __('The site has no category of that name.', 'quoin')}
        onChange={(names) => {
          const categories = [...new Set(names.flatMap((name) => find(name) ?? []))];
          setAttributes({ categories: categories.length > 0 ? categories : undefined });
        }}
      />
      {error !== undefined && (
        <Notice status="error" isDismissible={false}>
          {/* translators: %s is an error message. */}
          {sprintf(__('The categories could not be loaded. %s', 'quoin'), error)}{' '}
          <Button size="small" variant="secondary" onClick={retry}>
            {__('Try again', 'quoin')}
          </Button>
        </Notice>
      )}
    </>
  );
}

export function Settings({ attributes, setAttributes }: Props) {
  const { layout, displayPostContent, displayFeaturedImage } = attributes;
  const { count, order, orderBy } = toQuery(attributes);
  const toggle = (name: keyof LatestPostsAttributes, label: string) => (
    <ToggleControl
      label={label}
      checked={attributes[name] === true}
      onChange={(isOn) => setAttributes({ [name]: isOn })}
    />
  );
  return (
    <>
      <RangeSetting
        label={__('Number of posts', 'quoin')}
        min={1}
        max={MAX_POSTS}
        value={count}
        onChange={(postsToShow) => postsToShow && setAttributes({ postsToShow })}
      />
      {layout?.type === 'grid' && (
        <RangeSetting
          label={__('Number of columns', 'quoin')}
          min={1}
          max={Math.max(MAX_COLUMNS, Number(layout.columnCount) || 0)}
          value={Number(layout.columnCount) || null}
          onChange={(columnCount) => columnCount && setAttributes({ layout: { ...layout, columnCount } })}
        />
      )}
      <SelectControl
        label={__('Order', 'quoin')}
        options={[
          { value: 'date desc', label: __('Newest first', 'quoin') },
          { value: 'date asc', label: __('Oldest first', 'quoin') },
          { value: 'title asc', label: __('By title, A to Z', 'quoin') },
          { value: 'title desc', label: __('By title, Z to A', 'quoin') },
        ]}
        value={`${orderBy} ${order}`}
        onChange={(value) => setAttributes({ orderBy: value.split(' ')[0], order: value.split(' ')[1] })}
      />
      <Categories attributes={attributes} setAttributes={setAttributes} />
      {toggle('displayPostDate', __('Show the date', 'quoin'))}
      {toggle('displayAuthor', __('Show the author', 'quoin'))}
      {toggle('displayPostContent', __('Show an excerpt', 'quoin'))}
      {displayPostContent && (
        <RangeSetting
          label={__('Words in an excerpt', 'quoin')}
          min={10}
          max={100}
          value={attributes.excerptLength}
          onChange={(excerptLength) =>
            excerptLength && setAttributes({ excerptLength, displayPostContentRadio: 'excerpt' })
          }
        />
      )}
      {toggle('displayFeaturedImage', __('Show the featured image', 'quoin'))}
      {displayFeaturedImage && (
        <>
          <SelectControl
            label={__('Image position', 'quoin')}
            options={[
              { value: '', label: __('Above', 'quoin') },
              { value: 'center', label: __('Above, centred', 'quoin') },
              { value: 'left', label: __('Left', 'quoin') },
              { value: 'right', label: __('Right', 'quoin') },
            ]}
            value={attributes.featuredImageAlign ?? ''}
            onChange={(align) => setAttributes({ featuredImageAlign: align || undefined })}
          />
          {toggle('addLinkToFeaturedImage', __('Link the image to its post', 'quoin'))}
        </>
      )}
    </>
  );
}
