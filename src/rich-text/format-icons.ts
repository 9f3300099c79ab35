import { Bold, Code, Italic, Link, Strikethrough, Subscript, Superscript } from 'lucide-react';

/** The built-in formats' icons, by name. Only toolbars and menus show them, so a field alone is spared them. */
export const formatIcons: Readonly<Record<string, typeof Bold>> = {
  'core/bold': Bold,
  'core/italic': Italic,
  'core/link': Link,
  'core/code': Code,
  'core/strikethrough': Strikethrough,
  'core/subscript': Subscript,
  'core/superscript': Superscript,
};
