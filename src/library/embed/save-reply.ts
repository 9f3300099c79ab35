import type { EditorController } from '../../editor/controller.js';
import { setAttributes } from '../../editor/state/block-edits.js';
import { FOLLOW_UP } from '../../editor/state/history.js';
import { getBlock } from '../../editor/state/tree.js';
import { isResponsive, providerOf } from './providers.js';
import { withRatioClasses, type Reply } from './reply.js';
import type { EmbedAttributes } from './save.js';

function attributesOfReply(now: EmbedAttributes, reply: Reply): Partial<EmbedAttributes> {
  const named = reply.provider
    ?.toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  const slug = providerOf(now.url ?? '')?.slug ?? named;
  const responsive = slug === undefined ? now.responsive : isResponsive(slug);
  return {
    type: reply.type,
    providerNameSlug: slug,
    responsive,
    className: withRatioClasses(now.className, now.allowResponsive ? reply : undefined),
  };
}

/** Writes what a lookup found into its block. */
export function saveReply(
  { state, post }: EditorController,
  clientId: string,
  reply: Reply,
  isOwnStep: boolean,
) {
  const attributes = getBlock(state.tree, clientId)?.attributes as EmbedAttributes | undefined;
  // An edit now would take away what the user can redo.
  if (!attributes || state.isReadOnly || state.history.redo.length > 0) return;
  const edit = setAttributes(state, clientId, attributesOfReply(attributes, reply));
  if (edit) post.dispatch({ ...edit, group: isOwnStep ? undefined : FOLLOW_UP });
}
