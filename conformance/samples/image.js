export default {
  linkDestination: ['media', 'custom'],
  linkTarget: ['_blank'],
  sizeSlug: ['large'],
  scale: ['cover', 'contain'],
  lightbox: [{ enabled: true }],
};
