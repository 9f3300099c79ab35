export default {
  href: ['https://example.com/a.pdf?b=1&c=2'],
  previewHeight: [300],
  textLinkTarget: ['_blank'],
};
