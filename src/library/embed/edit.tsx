'use client';
import { SquarePlay } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { keepSafeClasses } from '../../editor/canvas/block-look.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { batch } from '../../editor/hooks/batch.js';
import { canInsertType } from '../../editor/hooks/questions.js';
import { BlockControls, InspectorControls, useBlockProps } from '../../editor/index.js';
import { createParagraph, PARAGRAPH } from '../../editor/state/text-blocks.js';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder } from '../../index.js';
import { Caption } from '../caption.js';
import { deferred } from '../deferred.js';
import { AddressForm } from './address-form.js';
import { Card, Frame } from './preview.js';
import { attributesOfAddress, providerNamed } from './providers.js';
import { withRatioClasses } from './reply.js';
import { getFigureClass, type EmbedAttributes } from './save.js';
import { toLink } from './transforms.js';
import { useLookup } from './use-lookup.js';

const ReplaceAddress = /* @__PURE__ */ deferred('ReplaceAddress');
const EmbedSettings = /* @__PURE__ */ deferred('EmbedSettings');

export function EmbedEdit(props: BlockEditProps<EmbedAttributes>) {
  const { attributes, setAttributes, clientId, isSelected, onReplace } = props;
  const { url, caption, className, allowResponsive, providerNameSlug } = attributes;
  const editor = useEditor();

  const isReadOnly = useIsReadOnly();
  const blockProps = useBlockProps({ className: keepSafeClasses(getFigureClass(attributes)) });
  const { reply, ask, ...progress } = useLookup(clientId, url);

  /** The control that was used is about to go, so focus moves to the block. */
  function embed(address: string) {
    editor.view.elementOf(clientId)?.focus();
    ask(address);
    if (address === url) return;
    const changes = {
      ...attributesOfAddress(address),
      type: undefined,
      className: withRatioClasses(className),
    };
    batch(editor, () => setAttributes(changes));
  }

  if (!url) {
    const provider = providerNamed(providerNameSlug);
    return (
      <figure {...blockProps}>
        <Placeholder
          icon={provider?.icon ?? SquarePlay}
          label={provider?.title ?? __('Embed', 'quoin')}
          instructions={isReadOnly ? __('It has no address yet.', 'quoin') : undefined}
        >
          {!isReadOnly && <AddressForm onSubmit={embed} />}
        </Placeholder>
      </figure>
    );
  }

  const actions = progress.hasFailed && !isReadOnly && (
    <>
      <Button size="small" onClick={() => embed(url)}>
        {__('Try again', 'quoin')}
      </Button>
      {canInsertType(editor.state, PARAGRAPH, editor.state.tree.places.get(clientId)?.parent ?? null) && (
        <Button
          size="small"
          onClick={() => onReplace(createParagraph(editor.state.registry, toLink(attributes)), 0, -1)}
        >
          {__('Convert to link', 'quoin')}
        </Button>
      )}
    </>
  );
  return (
    <figure {...blockProps}>
      {reply?.html ? (
        <Frame url={url} reply={reply} allowResponsive={allowResponsive} />
      ) : (
        <Card url={url} title={reply?.title} {...progress}>
          {actions}
        </Card>
      )}
      <Caption
        label={__('Embed caption', 'quoin')}
        value={caption}
        isSelected={isSelected}
        onChange={(html) => setAttributes({ caption: html })}
      />
      <BlockControls group="other">
        <ReplaceAddress url={url} onSubmit={embed} />
      </BlockControls>
      {reply?.fills && (
        <InspectorControls>
          <EmbedSettings attributes={attributes} setAttributes={setAttributes} reply={reply} />
        </InspectorControls>
      )}
    </figure>
  );
}
