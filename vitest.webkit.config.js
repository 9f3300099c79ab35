import { configFor } from './test/support/drivers/config.js';
import { launchWebKit } from './test/support/drivers/webkit.js';

export default configFor('webkit', {
  launch: launchWebKit,
  quick: [
    // The kit's widgets that answer keys.
    'test/components/{alignment-matrix-control,button,checkbox-control,color-picker,combobox-control,command-palette}.browser.test.tsx',
    'test/components/{context-menu,contract,custom-select-control,data-table,date-picker,dropdown-menu}.browser.test.tsx',
    'test/components/{form-token-field,gradient-picker,guide,menubar,modal,navigable-container,navigable-menu}.browser.test.tsx',
    'test/components/{number-control,popover,radio-control,range-control,row-window,sortable-list,tab-panel}.browser.test.tsx',
    'test/components/{toggle-control,toggle-group-control,toolbar,tree-grid,unit-control,windowed-tree-grid}.browser.test.tsx',
    'test/editor/{host,keyboard-only,moving,nesting,text-selection,views,writing}.browser.test.tsx',
    'test/rich-text/*.browser.test.tsx',
  ],
  // These press no key, and Chromium covers them.
  quickLeavesOut: /keeps the contract/,
});
