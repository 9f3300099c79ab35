import { create } from 'storybook/theming';

const shared = {
  brandTitle: 'Quoin',
  brandUrl: '?path=/story/gallery--gallery',
  brandTarget: '_self',
  fontBase: "system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif",
  appBorderRadius: 6,
};

// Storybook computes with its colours, so they cannot be the tokens of src/tokens.css, only their values.
const themeOf = (base, { surface, raised, sunken, text, muted, border, accent }) =>
  create({
    ...shared,
    base,
    colorSecondary: accent,
    appBg: sunken,
    appContentBg: surface,
    appPreviewBg: surface,
    appBorderColor: border,
    textColor: text,
    textMutedColor: muted,
    barBg: surface,
    barTextColor: muted,
    barHoverColor: accent,
    barSelectedColor: accent,
    inputBg: raised,
  });

const light = themeOf('light', {
  surface: '#fff',
  raised: '#fff',
  sunken: '#f8f6f3',
  text: '#211e1b',
  muted: '#655f58',
  border: '#e4e0da',
  accent: '#2b50c8',
});
const dark = themeOf('dark', {
  surface: '#1b1917',
  raised: '#262321',
  sunken: '#141211',
  text: '#f2efeb',
  muted: '#b3aca4',
  border: '#3b3733',
  accent: '#7f9cff',
});

const system = matchMedia('(prefers-color-scheme: dark)');

/** The look of Storybook itself, by the toolbar's colour scheme and, until that is set, the system's. */
export const frameTheme = (scheme) =>
  scheme === 'dark' || (scheme !== 'light' && system.matches) ? dark : light;

const EVENTS = ['globalsUpdated', 'setGlobals'];

export const lastScheme = (channel) =>
  EVENTS.map((event) => channel.last(event)).find(Boolean)?.[0].globals.theme;

/** Calls the listener with the theme whenever that may have changed. Gives a function that stops it. */
export function followFrameTheme(channel, listener) {
  const onGlobals = ({ globals }) => listener(frameTheme(globals.theme));
  const onSystem = () => listener(frameTheme(lastScheme(channel)));
  for (const event of EVENTS) channel.on(event, onGlobals);
  system.addEventListener('change', onSystem);
  return () => {
    for (const event of EVENTS) channel.off(event, onGlobals);
    system.removeEventListener('change', onSystem);
  };
}
