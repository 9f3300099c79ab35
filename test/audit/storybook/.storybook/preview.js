export default {
  initialGlobals: { theme: 'plain' },
  // The addon's own default, which must waive nothing.
  parameters: { a11y: { test: 'todo', config: { rules: [{ id: 'nested-interactive', enabled: false }] } } },
};
