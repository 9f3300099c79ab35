export default {
  align: ['wide', 'full'],
  mediaPosition: ['right'],
  mediaType: ['image', 'video'],
  mediaWidth: [30],
  verticalAlignment: ['top', 'center', 'bottom'],
};
