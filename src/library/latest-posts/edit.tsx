'use client';
import { LayoutGrid, Newspaper, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { BlockEditProps, PostQuery } from '../../blocks/index.js';
import { getLayout } from '../../blocks/supports/index.js';
import { useAdoptedRules } from '../../editor/canvas/use-adopted-rules.js';
import { useAnswer } from '../../editor/canvas/use-answer.js';
import { useEditor, useHost } from '../../editor/context.js';
import { BlockControls, InspectorControls, useBlockProps } from '../../editor/index.js';
import { wholeBlock } from '../../editor/state/selection.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Placeholder, speak } from '../../index.js';
import { deferred } from '../deferred.js';
import { List } from '../icons.js';
import { PostList } from './post-list.js';
import { loadPosts, toQuery, type LatestPostsAttributes } from './query.js';

const Settings = /* @__PURE__ */ deferred('LatestPostsSettings');

/** The host is asked again only when the query changes, and not for a change of looks. */
function usePosts(attributes: LatestPostsAttributes) {
  const source = useHost('dataSource');
  const query = JSON.stringify(toQuery(attributes));
  const ask = useMemo(
    () => source?.getPosts && (() => loadPosts(source, JSON.parse(query) as PostQuery)),
    [source, query],
  );
  return { ...useAnswer(ask), hasSource: Boolean(ask) };
}

export function LatestPostsEdit(props: BlockEditProps<LatestPostsAttributes>) {
  const { attributes, setAttributes, clientId, name, isSelected } = props;
  const editor = useEditor();
  const { value: posts, error, isLoading, retry, hasSource } = usePosts(attributes);
  const type = editor.state.registry.getBlockType(name);
  const layout = type && getLayout(type, attributes);
  useAdoptedRules(clientId, layout?.css);

  let status: string | undefined;
  if (!hasSource) status = __('The posts are listed here when the page is published.', 'quoin');
  // translators: %s is an error message.
  else if (error !== undefined) status = sprintf(__('The posts could not be loaded. %s', 'quoin'), error);
  else if (!posts?.length) status = isLoading ? __('Loading…', 'quoin') : __('No posts were found.', 'quoin');

  // Only what follows from the writer's own change is said aloud.
  const news = isSelected && hasSource && !isLoading ? status : undefined;
  useEffect(() => void (news && speak(news)), [news]);

  function tryAgain() {
    retry();
    // The button is about to go.
    editor.post.select(wholeBlock(clientId));
    editor.focus('selection');
  }

  const isGrid = attributes.layout?.type === 'grid';
  const blockProps = useBlockProps({ 'aria-busy': isLoading || undefined, 'aria-description': status });
  return (
    <>
      <div {...blockProps}>
        {status ? (
          <Placeholder
            // The block round it is already a group of the same name.
            role={undefined}
            aria-labelledby={undefined}
            icon={error === undefined ? Newspaper : TriangleAlert}
            label={blockProps['aria-label']}
            instructions={status}
          >
            {error !== undefined && (
              <Button size="small" variant="secondary" onClick={tryAgain}>
                {__('Try again', 'quoin')}
              </Button>
            )}
          </Placeholder>
        ) : (
          <PostList isInert className={layout?.className} posts={posts ?? []} attributes={attributes} />
        )}
      </div>
      <BlockControls
        group="block"
        controls={[
          {
            title: __('Show as a list', 'quoin'),
            icon: List,
            isActive: !isGrid,
            onClick: () => isGrid && setAttributes({ layout: undefined }),
          },
          {
            title: __('Show as a grid', 'quoin'),
            icon: LayoutGrid,
            isActive: isGrid,
            onClick: () => isGrid || setAttributes({ layout: { type: 'grid', columnCount: 3 } }),
          },
        ]}
      />
      <InspectorControls>
        <Settings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </>
  );
}
