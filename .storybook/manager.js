import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  // The panel of controls would leave the editor half the window, and its tour no room.
  showPanel: false,
  theme: create({ base: 'light', brandTitle: 'Quoin', colorSecondary: '#2b50c8' }),
});
