/** From the least. */
export const IMPACTS = ['minor', 'moderate', 'serious', 'critical'] as const;

export type Impact = (typeof IMPACTS)[number];

/** One fault on a page. */
export interface Finding {
  source: 'axe' | 'keyboard' | 'content';
  rule: string;
  /** Success criteria, such as "2.1.1". */
  wcag: string[];
  impact: Impact;
  /** CSS for the element. ` >>> ` steps into a shadow root or an iframe. */
  selector: string;
  /** What is wrong, and how to fix it. */
  message: string;
  /** What to press, from the top of the page, to meet the fault: Playwright's key names, such as "Shift+Tab". */
  keys: string[];
  /** CSS for the element that has focus before the keys, if no keys from the top of the page were seen to lead to it. */
  from?: string;
  /** The same for findings that one mistake explains, as in each row of a table or on each page of a site. */
  cause?: string;
  /** Only for `content`: where in its file the fault is. The line and column count from 1. */
  file?: string;
  line?: number;
  column?: number;
  /** Only for `content`: the name of its block. */
  block?: string;
  /** Only for `content`: a few of its words, which tell it from the block's like. */
  excerpt?: string;
}

/** A place that Tab stops at, in CSS pixels from the top left of the document. */
export interface TabStop {
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PassResult {
  findings: Finding[];
  /** What axe could not decide. */
  review: Finding[];
  /** What was left unchecked. */
  notes: string[];
}

/** A key, and what a screen reader said to it. */
export interface SpokenStep {
  key: string;
  /** The name of what had focus, if the key before did not leave it there. */
  from?: string;
  /** An utterance a string. */
  said: string[];
}

export interface KeyboardResult extends PassResult {
  tabStops: TabStop[];
  /** Only if a screen reader is listening. */
  steps?: SpokenStep[];
}

/** A frame to run axe in, as `axe.utils.getFrameContexts` gives it. */
export interface FrameJob {
  frameSelector: string | string[];
  frameContext: object;
}

export interface FrameResults {
  /** What `axe.runPartial` gave in each frame, or `null`. */
  partials: unknown[];
  notes: string[];
}

/** What the script in the page can ask of the browser's driver. */
export type Request =
  | { press: string }
  | { listen: number }
  | { screenshot: true }
  | { hover: { x: number; y: number } }
  | { resize: { width: number; height: number } }
  | { answers: true }
  | { frames: FrameJob[]; options: object };

export interface Size {
  width: number;
  height: number;
}

export interface StoryOutcome {
  error?: string;
  /** The story's waivers, as JSON. */
  waivers?: string;
}

/** The options that the script in the page needs, with their defaults filled in. It reads them from `page/settings.ts`. */
export interface PageSettings {
  exclude: string[];
  /** The selectors of `exclude` and of waivers. */
  scopes: string[];
  explore: boolean;
  isStory: boolean;
}

export interface Scopes {
  /** For each selector that was asked about, the scopes that its element is inside. */
  around: string[][];
  /** The selectors of `exclude` that match something. */
  excluded: string[];
}

/** What the driver can ask of the script in the page. */
export interface PageScript {
  /** Gives a scope that is not CSS, if there is one. */
  configure(settings: PageSettings): Promise<string | undefined>;
  takeScopes(selectors: string[]): Promise<Scopes>;
  hasFileEffects(): Promise<boolean>;
  /** Whether the origin holds anything that outlasts a page, or a service worker. */
  hasStored(): Promise<boolean>;
  switchStory(id: string): Promise<void>;
  findViewport(id: string, usual: Size): Promise<Size>;
  waitForStory(id: string): Promise<StoryOutcome>;
  findAddonWaivers(findings: Finding[]): Promise<(string | undefined)[]>;
  findStoryFailure(): Promise<string | undefined>;
  /** Whether it comes to show anything within so many milliseconds. */
  waitForContent(isStory: boolean, patience: number): Promise<boolean>;
  checkAtRest(page: { isStory: boolean; isNarrow: boolean }): Promise<PassResult>;
  /** It leaves the page changed, so it comes last. */
  pressKeys(): Promise<KeyboardResult>;
  /** Goes on from `pressKeys`, and gives the results of both. */
  explore(): Promise<KeyboardResult>;
}
