import { useLayoutEffect } from 'react';
import '../src/styles.css';
import './preview.css';
import { setPseudoLocale } from './pseudo-locale.js';

function Appearance({ theme, direction, wholePage, children }) {
  useLayoutEffect(() => {
    if (!wholePage) return;
    document.body.dataset.quoinTheme = theme;
    return () => delete document.body.dataset.quoinTheme;
  }, [theme, wholePage]);

  return (
    <div className="story-page" data-quoin-theme={theme} dir={direction === 'page' ? undefined : direction}>
      {children}
    </div>
  );
}

/** The toolbar's switches. The test that runs axe on every story sets the same globals. */
export const appearance = {
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'auto', title: 'System' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
    direction: {
      description: 'Text direction',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'page', title: 'As the page' },
          { value: 'ltr', title: 'LTR' },
          { value: 'rtl', title: 'RTL' },
        ],
      },
    },
    locale: {
      description: "The language of the kit's own text",
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: [
          { value: 'en', title: 'English' },
          { value: 'pseudo', title: 'Pseudo-locale' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'auto', direction: 'page', locale: 'en' },
  decorators: [
    (Story, { globals, args }) => {
      setPseudoLocale(globals.locale === 'pseudo');
      // A component reads these props once, so their controls would otherwise do nothing.
      const initial = Object.entries(args).filter(
        ([name, value]) => /^(default|initial)[A-Z]/.test(name) && typeof value !== 'object',
      );
      return <Story key={`${globals.locale} ${initial}`} />;
    },
    (Story, { globals, viewMode }) => (
      <Appearance theme={globals.theme} direction={globals.direction} wholePage={viewMode !== 'docs'}>
        <Story />
      </Appearance>
    ),
  ],
};
