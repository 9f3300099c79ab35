/** A small theme.json: paper, ink and two accents. */
export const almanac = {
  version: 3,
  settings: {
    appearanceTools: true,
    layout: { contentSize: '36rem', wideSize: '48rem' },
    color: {
      defaultPalette: false,
      defaultGradients: false,
      palette: [
        { slug: 'paper', name: 'Paper', color: '#fbf7ef' },
        { slug: 'straw', name: 'Straw', color: '#f0e4c8' },
        { slug: 'ink', name: 'Ink', color: '#26221c' },
        { slug: 'moss', name: 'Moss', color: '#3c5a3a' },
        { slug: 'brick', name: 'Brick', color: '#9a3b26' },
      ],
      gradients: [
        { slug: 'dawn', name: 'Dawn', gradient: 'linear-gradient(135deg,#f0e4c8 0%,#f3c2a8 100%)' },
        { slug: 'meadow', name: 'Meadow', gradient: 'linear-gradient(135deg,#e4edcf 0%,#b5cfae 100%)' },
      ],
    },
    typography: {
      defaultFontSizes: false,
      fontSizes: [
        { slug: 'note', name: 'Note', size: '0.875rem' },
        { slug: 'lead', name: 'Lead', size: '1.375rem' },
      ],
      fontFamilies: [
        { slug: 'book', name: 'Book', fontFamily: 'Georgia, serif' },
        { slug: 'label', name: 'Label', fontFamily: 'system-ui, sans-serif' },
      ],
    },
    spacing: {
      defaultSpacingSizes: false,
      spacingSizes: [
        { slug: 'snug', name: 'Snug', size: '0.75rem' },
        { slug: 'roomy', name: 'Roomy', size: '1.5rem' },
        { slug: 'vast', name: 'Vast', size: '3rem' },
      ],
    },
  },
  styles: {
    color: { background: 'var:preset|color|paper', text: 'var:preset|color|ink' },
    typography: { fontFamily: 'var:preset|font-family|book', fontSize: '1.0625rem' },
    spacing: { blockGap: '1.25rem' },
    elements: {
      heading: { color: { text: 'var:preset|color|moss' } },
      link: { color: { text: 'var:preset|color|brick' } },
    },
  },
};
