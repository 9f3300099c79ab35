// What a team has already told Storybook about a story: its viewport, and its settings for the accessibility addon.
import type { Finding, Size } from '../finding.js';
import { AXE_NAMES } from './axe-rules.js';
import { lineageAt } from './describe.js';
import { pause } from './session.js';
import { findStoryFailure, previewOf } from './story.js';

interface Context {
  include?: unknown;
  exclude?: unknown;
}

interface AddonSettings {
  disable?: boolean;
  manual?: boolean;
  test?: string;
  /** `context`, before Storybook 9. */
  element?: unknown;
  context?: unknown;
  config?: { rules?: { id?: string; enabled?: boolean; reviewOnFail?: boolean; selector?: string }[] };
  options?: {
    rules?: Record<string, { enabled?: boolean } | undefined>;
    runOnly?: string | string[] | { values?: string[] };
  };
}

type Viewports = Record<string, { styles?: { width?: string; height?: string } } | undefined>;

interface Annotations {
  parameters?: {
    a11y?: AddonSettings;
    viewport?: {
      disable?: boolean;
      disabled?: boolean;
      options?: Viewports;
      /** These three are from before Storybook 9. */
      viewports?: Viewports;
      defaultViewport?: string;
      defaultOrientation?: string;
    };
  };
  globals?: { a11y?: { manual?: boolean }; viewport?: string | { value?: string; isRotated?: boolean } };
}

interface Store {
  getStoryContext(story: unknown): Annotations;
  loadCSFFileByStoryId(id: string): Promise<{ meta: Annotations; stories: Record<string, Annotations> }>;
}

function readStory() {
  const preview = previewOf() as
    | { storyStoreValue?: Store; storyStore?: Store; currentRender?: { id?: string; story?: unknown } }
    | undefined;
  const { id, story } = preview?.currentRender ?? {};
  if (!id || !story) return undefined;
  const store = preview?.storyStoreValue ?? preview?.storyStore;
  return { id, store, ...(store?.getStoryContext(story) ?? (story as Annotations)) };
}

const size = (width: number, height: number) => ({ styles: { width: `${width}px`, height: `${height}px` } });

/** The sizes that Storybook has when a project names none. */
const BUILT_IN: Viewports = {
  mobile1: size(320, 568),
  mobile2: size(414, 896),
  tablet: size(834, 1112),
  desktop: size(1280, 1024),
};

function toPixels(length: string | undefined, whole: number): number {
  const [, amount, unit] = /^([\d.]+)(px|r?em|%|vw|vh|pct)?$/.exec(String(length)) ?? [];
  const scale = !unit || unit === 'px' ? 1 : unit.endsWith('em') ? 16 : whole / 100;
  return Math.round(Number(amount) * scale) || whole;
}

/** The window that a story asks for. It answers as soon as the story is loaded, and not when it has played. */
export async function findViewport(id: string, usual: Size): Promise<Size> {
  while (readStory()?.id !== id && !findStoryFailure()) await pause(5);
  const { parameters: { viewport = {} } = {}, globals } = readStory() ?? {};
  if (viewport.disable || viewport.disabled) return usual;
  const chosen = typeof globals?.viewport === 'string' ? { value: globals.viewport } : globals?.viewport;
  const name = chosen?.value ?? viewport.defaultViewport ?? '';
  // Storybook 10 also takes a size in place of a name, such as "375-667" or "100pct-600px".
  const [width, height] = name.split('-');
  const styles = { ...BUILT_IN, ...viewport.viewports, ...viewport.options }[name]?.styles ?? {
    width,
    height,
  };
  const upright = {
    width: toPixels(styles.width, usual.width),
    height: toPixels(styles.height, usual.height),
  };
  const isRotated = chosen?.value ? chosen.isRotated : viewport.defaultOrientation === 'landscape';
  return isRotated ? { width: upright.height, height: upright.width } : upright;
}

/** Whether the element is one of these, or in one. As for axe, each is a selector, or a path to one through frames. */
function isIn(selector: string, places: unknown): boolean {
  return [places].flat().some((place) => {
    const { fromShadowDom, fromFrames } = Object(place) as Record<string, unknown>;
    const last: unknown = [fromShadowDom ?? fromFrames ?? place].flat(2).at(-1);
    return lineageAt(selector).some((node) =>
      typeof last === 'string' ? node.matches(last) : node === last,
    );
  });
}

function explainContext({ selector }: Finding, { context, element }: AddonSettings): string | undefined {
  const given = context ?? element;
  const isSplit = 'include' in Object(given) || 'exclude' in Object(given);
  const { include, exclude } = isSplit ? (given as Context) : { include: given, exclude: undefined };
  if (lineageAt(selector).length === 0) return undefined;
  if (exclude && isIn(selector, exclude)) return 'excludes this element';
  return include && !isIn(selector, include) ? 'is about another element' : undefined;
}

function explainRule(
  { rule, source, selector }: Finding,
  { config, options }: AddonSettings,
): string | undefined {
  const name = AXE_NAMES.get(rule) ?? rule;
  const own = config?.rules?.findLast(({ id }) => id === rule || id === name);
  const isOn = (options?.rules?.[rule] ?? options?.rules?.[name])?.enabled ?? own?.enabled;
  if (isOn === false) return 'switches this rule off';
  if (own?.reviewOnFail) return 'marks this rule for review';
  if (own?.selector && lineageAt(selector)[0]?.matches(own.selector) === false)
    return 'keeps this rule to other elements';
  const { runOnly } = options ?? {};
  // It chooses among axe's rules, and knows nothing of the keyboard's.
  if (!runOnly || source !== 'axe' || options?.rules?.[rule]?.enabled) return undefined;
  const chosen =
    typeof runOnly === 'string' || Array.isArray(runOnly) ? [runOnly].flat() : (runOnly.values ?? []);
  const { __quoinAxe: axe } = window as unknown as {
    __quoinAxe: { getRules(tags: string[]): { ruleId: string }[] };
  };
  const isChosen = chosen.includes(rule) || axe.getRules(chosen).some(({ ruleId }) => ruleId === rule);
  return isChosen ? undefined : 'runs only other rules';
}

/**
 * Only a story or its file can switch the whole test off. For a project, "todo" is the addon's own default, and "off"
 * is how a team that runs this audit stops the addon's.
 */
async function explainStory({
  id,
  store,
}: NonNullable<ReturnType<typeof readStory>>): Promise<string | undefined> {
  const { meta, stories } = (await store?.loadCSFFileByStoryId(id)) ?? {};
  const { disable, manual, test } = { ...meta?.parameters?.a11y, ...stories?.[id]?.parameters?.a11y };
  const isManual = { manual, ...meta?.globals?.a11y, ...stories?.[id]?.globals?.a11y }.manual;
  if (disable || isManual || test === 'off') return 'switches its test off';
  return test === 'todo' ? 'marks its test as "todo"' : undefined;
}

/** For each finding, the reason why the story's `parameters.a11y` waives it, if it does. */
export async function findAddonWaivers(findings: Finding[]): Promise<(string | undefined)[]> {
  const story = readStory();
  if (!story) return [];
  const whole = await explainStory(story);
  const settings = story.parameters?.a11y ?? {};
  return findings.map((finding) => {
    const why = whole ?? explainRule(finding, settings) ?? explainContext(finding, settings);
    return why && `The story's parameters.a11y ${why}.`;
  });
}
