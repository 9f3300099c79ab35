'use client';
import { useDeferredValue, useMemo } from 'react';
import { __ } from '../../i18n/index.js';
import { writePreviewPage } from './preview-page.js';

export function HtmlPreview({ html }: { html: string }) {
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
