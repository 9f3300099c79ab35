import { addons } from 'storybook/manager-api';
import { followFrameTheme, frameTheme } from './frame-theme.js';
import { toSentenceCase } from './story-name.js';

addons.setConfig({
  // The panel of controls would leave the editor half the window, and its tour no room.
  layout: { showPanel: false },
  sidebar: { renderLabel: ({ type, name }) => (type === 'story' ? toSentenceCase(name) : name) },
  theme: frameTheme(),
});

addons.register('quoin/frame-theme', (api) => {
  followFrameTheme(api.getChannel(), (theme) => api.setOptions({ theme }));
});
