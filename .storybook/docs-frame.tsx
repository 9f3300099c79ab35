import { DocsContainer } from '@storybook/addon-docs/blocks';
import { useCallback, useSyncExternalStore } from 'react';
import { frameTheme, onFrameThemeChange } from './frame-theme.js';

/** What is round every docs page. It is light or dark as the stories are. */
export function DocsFrame({ context, children }) {
  const { channel } = context;
  const subscribe = useCallback((listener) => onFrameThemeChange(channel, listener), [channel]);
  const theme = useSyncExternalStore(subscribe, () => frameTheme(channel));
  return (
    <div data-quoin-theme={theme.base}>
      <DocsContainer context={context} theme={theme}>
        {children}
      </DocsContainer>
    </div>
  );
}
