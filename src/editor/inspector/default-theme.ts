import { createTheme, type Theme } from '../../blocks/index.js';

/** For an editor that is given no theme: every panel is offered, and nothing is styled but the presets. */
export function createDefaultTheme(): Theme {
  const { getSetting } = createTheme({ version: 3, settings: { appearanceTools: true } });
  // The tools would also bring gaps between blocks, which a post published with no theme does not have.
  const { getStylesheet } = createTheme({ version: 3 });
  return { getSetting, getStylesheet };
}
