export default {
  size: ['has-large-icon-size'],
  iconColorValue: ['#123456'],
  iconBackgroundColorValue: ['#fafafa'],
};
