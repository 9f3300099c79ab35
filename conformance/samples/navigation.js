export default {
  ref: [4],
  textColor: ['primary'],
  backgroundColor: ['base'],
  customTextColor: ['#112233'],
  customBackgroundColor: ['#f5f0e6'],
  overlayMenu: ['never', 'always'],
  maxNestingLevel: [2],
};
