'use client';
import { __ } from '../../i18n/index.js';
import { TextControl } from '../../index.js';
import { when, type Offer, type Setting } from './setting.js';
import { useChange, useText } from './use-attributes.js';

const CODE = { dir: 'ltr', autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };

function Anchor() {
  const change = useChange();
  return (
    <TextControl
      {...CODE}
      label={__('Anchor', 'quoin')}
      help={__('Lets a link lead to this block, with # and this name.', 'quoin')}
      value={useText('anchor')}
      onChange={(text) => change({ anchor: text.replace(/^#/, '').replace(/[\s#]/g, '-') })}
    />
  );
}

function Classes() {
  const change = useChange();
  return (
    <TextControl
      {...CODE}
      label={__('CSS classes', 'quoin')}
      help={__('Put a space between two classes.', 'quoin')}
      value={useText('className')}
      onChange={(text) => change({ className: text.trim() && text })}
    />
  );
}

// Neither is for Reset to clear: links rely on the anchor, and the block's style is among the classes.
export const advancedSettings = ({ has, support }: Offer): Setting[] => [
  ...when(has('anchor'), [], <Anchor />),
  ...when(support('customClassName') !== false, [], <Classes />),
];
