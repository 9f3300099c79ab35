'use client';
import { CodeXml } from 'lucide-react';
import { useDeferredValue, useMemo, useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { writePreviewPage } from './preview-page.js';
import type { HtmlAttributes } from './save.js';
import { SourceBox } from './source-box.js';
import { UnlessContainer } from './unless-container.js';

function Preview({ html }: { html: string }) {
  const settled = useDeferredValue(html);
  const page = useMemo(() => writePreviewPage(settled), [settled]);
  return (
    <>
      <div className="quoin-source-box__preview">
        {/* A new frame each time, as a new page in the old one would be a step in the browser's history. */}
        <iframe key={page} title={__('Preview of the HTML', 'quoin')} sandbox="" srcDoc={page} />
      </div>
      <div className="quoin-ui quoin-source-box__note">
        {__('Scripts, forms and embedded pages do not work in this preview.', 'quoin')}
      </div>
    </>
  );
}

export function HtmlEdit(props: BlockEditProps<HtmlAttributes>) {
  const { content = '' } = props.attributes;
  const [isPreviewed, setPreviewed] = useState(false);
  return (
    <UnlessContainer clientId={props.clientId}>
      <SourceBox
        icon={CodeXml}
        placeholder={__('Write HTML…', 'quoin')}
        value={content}
        onChange={(text) => props.setAttributes({ content: text })}
        onMerge={useEdgeKeys(props, !content)}
        action={
          <Button
            size="small"
            variant="tertiary"
            isPressed={isPreviewed}
            onClick={() => setPreviewed(!isPreviewed)}
          >
            {__('Preview HTML', 'quoin')}
          </Button>
        }
      >
        {isPreviewed && <Preview html={content} />}
      </SourceBox>
    </UnlessContainer>
  );
}
