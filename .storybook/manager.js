import { addons } from 'storybook/manager-api';
import { frameTheme, onFrameThemeChange } from './frame-theme.js';

// Storybook capitalises each word of a story's name, and the pages round it are in sentence case.
const toSentenceCase = (name) => name.replace(/(?<= )[A-Z][a-z]*\b/g, (word) => word.toLowerCase());

addons.setConfig({
  // The panel of controls would leave the editor half the window, and its tour no room.
  layout: { showPanel: false },
  sidebar: { renderLabel: ({ type, name }) => (type === 'story' ? toSentenceCase(name) : name) },
  theme: frameTheme(),
});

addons.register('quoin/frame-theme', (api) => {
  const channel = api.getChannel();
  onFrameThemeChange(channel, () => api.setOptions({ theme: frameTheme(channel) }));
});
