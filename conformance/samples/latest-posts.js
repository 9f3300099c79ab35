export default {
  categories: [[{ id: 5 }], [{ id: 2, name: 'News' }, { id: 7 }]],
  postsToShow: [1, 12],
  displayPostContentRadio: ['full_post'],
  order: ['asc'],
  orderBy: ['title'],
  featuredImageSizeSlug: ['large'],
  featuredImageSizeWidth: [150],
  featuredImageSizeHeight: [100],
};
