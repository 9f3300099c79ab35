/** Blocks that are added together, and are then like any others. The fields are read when used, so may be getters. */
export interface BlockPatternSettings {
  /** Plain text. */
  title: string;
  /** Block markup. */
  content: string;
  /** What it looks like, for those who cannot see its preview. Default: none. */
  description?: string;
  /** Names of pattern categories. Default: none. */
  categories?: readonly string[];
  /** More words that find it. Default: none. */
  keywords?: readonly string[];
  /** The width in pixels at which its preview is laid out. Default: 800. */
  viewportWidth?: number;
  /** The types that it goes with: their titles find it, and it comes first while one is selected. Default: none. */
  blockTypes?: readonly string[];
  /** Whether the inserter offers it. Default: true. */
  inserter?: boolean;
}

export interface BlockPattern extends BlockPatternSettings {
  name: string;
}

export interface BlockPatternCategory {
  name: string;
  label: string;
}

export interface PatternCatalogue {
  /** Throws if the pattern is faulty or its name is taken. Its blocks and categories need not be registered yet. */
  registerBlockPattern(name: string, settings: BlockPatternSettings): void;
  /** Removes a pattern, and returns it if there was one. */
  unregisterBlockPattern(name: string): BlockPattern | undefined;
  getBlockPattern(name: string): BlockPattern | undefined;
  getBlockPatterns(): readonly BlockPattern[];
  /** A category of the same name is replaced. */
  registerBlockPatternCategory(name: string, settings: { label: string }): void;
  unregisterBlockPatternCategory(name: string): void;
  getBlockPatternCategories(): readonly BlockPatternCategory[];
}
