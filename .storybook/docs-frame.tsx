import { DocsContainer } from '@storybook/addon-docs/blocks';
import { useEffect, useState } from 'react';
import { followFrameTheme, frameTheme, lastScheme } from './frame-theme.js';

/** What is round every docs page. It is light or dark as the stories are. */
export function DocsFrame({ context, children }) {
  const { channel } = context;
  const [theme, setTheme] = useState(() => frameTheme(lastScheme(channel)));
  useEffect(() => followFrameTheme(channel, setTheme), [channel]);
  return (
    <div data-quoin-theme={theme.base}>
      <DocsContainer context={context} theme={theme}>
        {children}
      </DocsContainer>
    </div>
  );
}
