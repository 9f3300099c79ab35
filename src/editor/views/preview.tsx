'use client';
import { Monitor, Smartphone, Tablet } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { messageOf } from '../../blocks/message-of.js';
import { __, sprintf } from '../../i18n/index.js';
import { ExternalLink, Notice, ToggleGroupControl, ToggleGroupControlOption } from '../../index.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { savingOf } from '../saving/saving.js';
import { useSavingState } from '../saving/use-saving.js';
import { PreviewFrame } from './preview-frame.js';
import { writePreviewPage } from './preview-page.js';
import { ViewFrame } from './view-frame.js';

/** The post as readers get it. It is in a frame, so that its media queries answer to the chosen width. */
export function Preview() {
  const editor = useEditor();
  const tree = useEditorState((state) => state.tree);
  const theme = useStore(editor.settings, (settings) => settings.theme);
  const text = useStore(editor.post.text, (current) => current);
  const previewUrl = useSavingState((saving) => saving.previewUrl);
  const [width, setWidth] = useState('desktop');
  const [result, setResult] = useState<{ page?: string; error?: string }>({});
  const stage = useRef<HTMLDivElement>(null);
  const title = __('The post as published', 'quoin');

  useClientLayoutEffect(() => stage.current?.parentElement?.focus(ringAfterKey()), []);

  useEffect(() => {
    if (!stage.current) return;
    let isCurrent = true;
    writePreviewPage(editor, stage.current, title).then(
      (page) => isCurrent && setResult({ page }),
      (error: unknown) => isCurrent && setResult({ error: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [editor, tree, text, theme, title]);

  // The site can show only what it has been sent.
  useEffect(() => void savingOf(editor).autosave(), [editor]);

  const widths = (
    <ToggleGroupControl
      label={__('Width', 'quoin')}
      hideLabelFromVision
      value={width}
      onChange={(value) => setWidth(String(value))}
    >
      <ToggleGroupControlOption value="desktop" icon={Monitor} label={__('Desktop', 'quoin')} />
      <ToggleGroupControlOption value="tablet" icon={Tablet} label={__('Tablet', 'quoin')} />
      <ToggleGroupControlOption value="phone" icon={Smartphone} label={__('Phone', 'quoin')} />
    </ToggleGroupControl>
  );
  const tools = (
    <div className="quoin-view__tools">
      {previewUrl && <ExternalLink href={previewUrl}>{__('Preview on the site', 'quoin')}</ExternalLink>}
      {widths}
    </div>
  );
  return (
    <ViewFrame title={__('Preview', 'quoin')} tools={tools}>
      <div ref={stage} className="quoin-view__stage" data-width={width}>
        {result.error !== undefined && (
          <Notice status="error" isDismissible={false} className="quoin-view__error">
            {/* translators: %s is an error message. */}
            {sprintf(__('The preview could not be made. %s', 'quoin'), result.error)}
          </Notice>
        )}
        {result.page && <PreviewFrame title={title} page={result.page} />}
      </div>
    </ViewFrame>
  );
}
