'use client';
import type { ReactNode } from 'react';
import { PlainText, type PlainTextProps } from '../../editor/canvas/plain-text.js';
import { useBlockProps } from '../../editor/index.js';
import { codeFieldProps } from '../../editor/views/code-field.js';
import { Icon, type IconSource } from '../../index.js';

interface SourceBoxProps extends Pick<PlainTextProps, 'value' | 'onChange' | 'onMerge' | 'placeholder'> {
  icon: IconSource;
  /** Goes beside the block's title. */
  action?: ReactNode;
  /** Goes under the field. */
  children?: ReactNode;
}

/** A block that is written as source: its title over a plain-text field. */
export function SourceBox({ icon, action, children, ...field }: SourceBoxProps) {
  const blockProps = useBlockProps({ className: 'quoin-source-box' });
  return (
    <div {...blockProps}>
      <div className="quoin-ui quoin-source-box__head">
        <Icon icon={icon} />
        <span>{blockProps['aria-label']}</span>
        {action}
      </div>
      <PlainText {...codeFieldProps} {...field} />
      {children}
    </div>
  );
}
