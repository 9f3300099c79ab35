export default {
  buttonPosition: ['button-inside', 'no-button'],
  widthUnit: ['%'],
  query: [{ post_type: 'page' }],
};
