/** A native event's `key`. WebKitGTK has no name for Tab while Shift is held, which React makes good in its own events. */
export const keyOf = ({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>) =>
  key === 'Unidentified' && code === 'Tab' ? code : key;
