'use client';
import { CodeXml } from 'lucide-react';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { deferred } from '../deferred.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import type { HtmlAttributes } from './save.js';
import { SourceBox } from './source-box.js';
import { UnlessContainer } from './unless-container.js';

const HtmlPreview = /* @__PURE__ */ deferred('HtmlPreview');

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
        {isPreviewed && <HtmlPreview html={content} />}
      </SourceBox>
    </UnlessContainer>
  );
}
