/** The default keys of `lateCommands`, which must be known before those have arrived. */
export const LATE_KEYS = {
  'move-up': ['Mod+Alt+Shift+T'],
  'move-down': ['Mod+Alt+Shift+Y'],
  'move-in': ['Mod+Alt+Shift+N'],
  'move-out': ['Mod+Alt+Shift+O'],
  'move-to': ['Mod+Alt+Shift+M'],
  group: ['Mod+G'],
  ungroup: ['Mod+Shift+G'],
};
