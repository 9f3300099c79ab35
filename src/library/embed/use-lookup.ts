'use client';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { useEditor, useHost } from '../../editor/context.js';
import type { EditorController } from '../../editor/controller.js';
import { whenLoaded } from '../../editor/on-demand.js';
import { getBlock } from '../../editor/state/tree.js';
import { isWebUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { speak } from '../../index.js';
import { controls } from '../deferred.js';
import { readReply, type Reply } from './reply.js';

/** With no `reply`, the lookup failed. */
interface Outcome {
  url: string;
  attempt: number;
  reply?: Reply;
  reason?: string;
}

/** Whether the user has just made the block, as by pasting an address. */
function isFresh({ state }: EditorController, clientId: string): boolean {
  const block = getBlock(state.tree, clientId);
  return !block?.source && !block?.attributes.type && state.selection?.start.clientId === clientId;
}

/** Looks a block's address up through the host. The reply changes the post only if the user asked for it. */
export function useLookup(clientId: string, url = '') {
  const editor = useEditor();
  // A resolver that is written inline is a new function at each of the host's renders.
  const canLookUp = useHost('resolveEmbed') !== undefined && isWebUrl(url);
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<Outcome>();
  const [startsFresh] = useState(() => isFresh(editor, clientId));
  const asked = useRef(startsFresh ? { url, isOwnStep: false } : undefined);

  useEffect(() => {
    if (!canLookUp) return;
    let isCurrent = true;
    function finish(reply?: Reply, reason?: string) {
      if (!isCurrent) return;
      setLast({ url, attempt, reply, reason });
      const request = asked.current;
      asked.current = undefined;
      if (request?.url !== url) return;
      if (reply)
        whenLoaded(
          editor,
          controls,
          ({ saveReply }) => isCurrent && saveReply(editor, clientId, reply, request.isOwnStep),
        );
      speak(reply ? __('Embedded.', 'quoin') : __('This address could not be embedded.', 'quoin'));
    }
    const lookUp = async () => readReply(await editor.settings.get().resolveEmbed?.(url));
    lookUp().then(finish, (error: unknown) => finish(undefined, messageOf(error)));
    return () => void (isCurrent = false);
  }, [editor, clientId, url, attempt, canLookUp]);

  const outcome = canLookUp && last?.url === url && last.attempt === attempt ? last : undefined;
  return {
    isBusy: canLookUp && !outcome,
    hasFailed: outcome !== undefined && !outcome.reply,
    reply: outcome?.reply,
    reason: outcome?.reason,
    /** Says that the user wants this address. A new one is being set, and the reply joins that undo step. */
    ask(wanted: string) {
      asked.current = { url: wanted, isOwnStep: wanted === url };
      setAttempt(attempt + 1);
    },
  };
}
