export const NO_MEDIA = {
  url: undefined,
  id: undefined,
  alt: '',
  sizeSlug: undefined,
  poster: undefined,
  focalPoint: undefined,
  backgroundType: 'image',
  useFeaturedImage: false,
};
