export default {
  columns: [1, 4],
  linkTo: ['media', 'none'],
  linkTarget: ['_blank'],
  sizeSlug: ['medium'],
  ids: [[4, 5]],
  dynamicContent: [{ source: 'core/attached-media' }],
};
