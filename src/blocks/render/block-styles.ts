import { getAt, isRecord } from '../json-value.js';
import {
  getChildLayout,
  getElementStyles,
  getLayout,
  getShownDeclarations,
  type ScopedStyles,
} from '../supports/index.js';
import { toFluidSize } from '../theme/fluid.js';
import type { Theme } from '../theme/index.js';
import type { Block, BlockType } from '../types.js';
import { getHiding, getSticking } from './placement.js';
import type { Additions } from './wrapper.js';

/** Gathers the rules that the blocks of one post need, each once. */
export class BlockStyles {
  /** The greatest depth at which each rule is used. */
  private readonly depths = new Map<string, number>();

  constructor(private readonly theme?: Theme) {}

  /** The rules of inner blocks come last, so that a link takes its colour from the nearest block. */
  get css(): string {
    return [...this.depths]
      .sort(([, a], [, b]) => a - b)
      .map(([css]) => css)
      .join('\n');
  }

  private use(depth: number, ...styles: (ScopedStyles | undefined)[]): string[] {
    return styles.flatMap((style) => {
      if (style?.css) this.depths.set(style.css, Math.max(depth, this.depths.get(style.css) ?? 0));
      return style?.className || [];
    });
  }

  /** Notes the rules of a block, and gives what its HTML needs for them to apply. */
  add({ name, attributes, source }: Block, type: BlockType | undefined, depth: number): Additions {
    const getSetting = (path: string) => this.theme?.getSetting(path, name);
    // Of a block that is not registered, only its attributes can say that it lays out others.
    const supports = type?.supports ?? { layout: isRecord(attributes.layout) && !source?.isVoid };
    const layout = getLayout({ name, supports }, attributes, {
      hasBlockGap: getSetting('spacing.blockGap') !== null,
      useRootPadding: getSetting('useRootPaddingAwareAlignments') === true,
    });
    const size = getAt(attributes, 'style.typography.fontSize');
    const fluid = typeof size === 'string' ? toFluidSize(size, getSetting) : undefined;
    return {
      outer: this.use(
        depth,
        getChildLayout(attributes),
        getElementStyles(attributes, supports),
        getSetting('position.sticky') === false ? undefined : getSticking(attributes, supports),
        ...getHiding(attributes),
      ),
      inner: this.use(depth, layout),
      style: getShownDeclarations(supports, attributes)
        .map((pair) => pair.join(':'))
        .join(';'),
      fontSize: fluid && fluid !== size ? [String(size), fluid] : undefined,
    };
  }
}
