'use client';
import { useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';

export function NextPageEdit() {
  return (
    <div {...useBlockProps({ className: 'quoin-page-mark' })}>
      <span>{__('Page break', 'quoin')}</span>
    </div>
  );
}
