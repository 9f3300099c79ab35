const keysyms: Record<string, string> = {
  Control: 'ctrl',
  ControlOrMeta: 'ctrl',
  Shift: 'shift',
  Alt: 'alt',
  Meta: 'super',
  Enter: 'Return',
  Space: 'space',
  Backspace: 'BackSpace',
  PageUp: 'Prior',
  PageDown: 'Next',
  ContextMenu: 'Menu',
};

function keysymOf(name: string): string {
  if (/^[^a-z\d]$/iu.test(name)) return `U${name.codePointAt(0)?.toString(16).padStart(4, '0')}`;
  return keysyms[name] ?? name.replace(/^Arrow/, '');
}

/** The X names of the keys in one of Playwright's, such as "Shift+ArrowDown". */
export const keysymsOf = (key: string): string[] => key.split(/\+(?!$)/).map(keysymOf);
