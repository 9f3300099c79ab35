/** A block's `style` attribute: groups such as `color` and `typography`, each with its properties. */
export interface Style {
  border?: { radius?: unknown; [property: string]: unknown };
  color?: { text?: string; background?: string; gradient?: string; [property: string]: unknown };
  dimensions?: { width?: string; [property: string]: unknown };
  typography?: { textAlign?: string; fontSize?: string | number; [property: string]: unknown };
  [group: string]: unknown;
}

/** What supports add to most blocks. */
export type StyledAttributes = {
  style?: Style;
  textColor?: string;
  backgroundColor?: string;
  gradient?: string;
  fontSize?: string;
  align?: string;
  anchor?: string;
  className?: string;
};

function compact<T extends object>(object: T): T | undefined {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}

/** A style with some properties of one group set, or cleared by `undefined`. It leaves no empty object behind. */
export function changeStyle(
  style: Style | undefined,
  group: 'border' | 'color' | 'dimensions' | 'typography',
  properties: object,
): Style | undefined {
  return compact({ ...style, [group]: compact({ ...style?.[group], ...properties }) });
}
