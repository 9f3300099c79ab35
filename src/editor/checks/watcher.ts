import { getOrMake, onePer } from '../../blocks/get-or-make.js';
import type { Block } from '../../blocks/index.js';
import { messageOf } from '../../blocks/message-of.js';
import { createChecker, finish, type Checker } from '../../checks/checker.js';
import type { CheckResult, Finding, RuleFailure } from '../../checks/rule.js';
import type { GetStored } from '../../checks/stored.js';
import { getRevision, subscribe as subscribeToLocale } from '../../i18n/locale-data.js';
import { __ } from '../../i18n/translate.js';
import type { EditorController } from '../controller.js';
import { isSameList } from '../state/same-list.js';
import { createStore } from '../state/store.js';
import { cacheOf } from '../stored/record-cache.js';

const PAUSE_MS = 400;
const SLICE_MS = 8;
const FEW_BLOCKS = 200;

/** A finding, with a key that outlasts edits to the rest of its block. */
export interface Issue extends Finding {
  key: string;
}

export interface Report {
  issues: readonly Issue[];
  unchecked: readonly Issue[];
  failures: readonly RuleFailure[];
}

const NOTHING: Report = { issues: [], unchecked: [], failures: [] };

/** Checks one editor's post when typing pauses, and in slices that leave time for the next key. */
class Watcher {
  /** `undefined` until the post has first been checked. */
  readonly report = createStore<Report | undefined>(undefined);
  /** Asks the panel to take focus: to the issue with this key, or else to its top. */
  readonly visit = createStore<{ key?: string } | undefined>(undefined);
  panel: HTMLElement | null = null;
  /** Whether the panel has taken the inspector's place, and is to give it back. */
  hasInspectorsPlace = false;

  private checker?: Checker;
  private inputs: unknown[] = [];
  private blocks?: readonly Block[];
  /** The block that is being written, if something is being kept quiet for it. */
  private spared?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private users = 0;
  private stops: (() => void)[] = [];
  /** Ends the watch on each stored record that a check has read. */
  private readonly records = new Map<object, () => void>();

  constructor(private readonly editor: EditorController) {}

  /** It watches for as long as some part shows its report. Returns a function that ends this use. */
  use(): () => void {
    if (this.users++ === 0) {
      const { post, settings } = this.editor;
      const notice = () => this.notice();
      const reconsider = () => {
        if (!isSameList(this.inputs, this.readInputs())) this.schedule();
      };
      this.stops = [
        post.store.subscribe(notice),
        post.fault.subscribe(reconsider),
        settings.subscribe(reconsider),
        subscribeToLocale(reconsider),
      ];
      // A long post is shown first.
      if (post.state.tree.places.size > FEW_BLOCKS) this.schedule();
      else this.work();
    }
    return () => {
      if (--this.users > 0) return;
      clearTimeout(this.timer);
      for (const stop of [...this.stops, ...this.records.values()]) stop();
      this.records.clear();
    };
  }

  /** Brings the report up to date now, for an action that depends on it. */
  flush(): Report {
    clearTimeout(this.timer);
    const steps = this.start();
    if (steps) this.publish(finish(steps));
    return this.report.get() ?? NOTHING;
  }

  private get isUnopened() {
    return this.editor.post.fault.get()?.during === 'open';
  }

  /** The post is checked again when the record arrives, or changes. */
  private readonly getStored: GetStored = (kind, id) => {
    const { storage } = this.editor.settings.get();
    if (!storage) return undefined;
    const cache = cacheOf(storage, kind);
    const store = cache.storeOf(id);
    if (this.users > 0) getOrMake(this.records, store, () => store.subscribe(() => this.schedule()));
    void cache.load(id);
    const { status, record } = store.get();
    // Readers get nothing for one that has been deleted.
    return status === 'missing' ? '' : record?.content;
  };

  /** A host may write its list of rules afresh at each render. */
  private readInputs(): unknown[] {
    const { theme, checks, storage } = this.editor.settings.get();
    const { registry } = this.editor.state;
    const rules = Array.isArray(checks) ? [true, ...checks] : [checks];
    return [theme, storage, this.isUnopened, registry, registry.getBlockTypes(), getRevision(), ...rules];
  }

  private notice() {
    const { tree, selection } = this.editor.state;
    const hasLeft = this.spared !== undefined && selection?.start.clientId !== this.spared;
    if (hasLeft) this.spared = undefined;
    if (hasLeft || tree.blocks !== this.blocks) this.schedule();
  }

  private schedule() {
    this.blocks = this.editor.state.tree.blocks;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.work(), PAUSE_MS);
  }

  private start(): ReturnType<Checker> | undefined {
    const { theme, checks: rules } = this.editor.settings.get();
    const { registry, tree } = this.editor.state;
    const inputs = this.readInputs();
    if (!isSameList(inputs, this.inputs)) this.checker = undefined;
    this.inputs = inputs;
    this.blocks = tree.blocks;
    if (rules === false) return void this.report.set(NOTHING);
    const fail = (message: string) => void this.report.set({ ...NOTHING, failures: [{ rule: '', message }] });
    if (this.isUnopened) return fail(__('The post is not open.', 'quoin'));
    try {
      this.checker ??= createChecker({ rules, theme, registry, getStored: this.getStored });
    } catch (error) {
      // A faulty list of rules must not cost the author the editor.
      return fail(messageOf(error));
    }
    return this.checker(tree.blocks);
  }

  private work(steps = this.start()) {
    if (!steps) return;
    const deadline = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && performance.now() < deadline) step = steps.next();
    if (step.done) this.publish(step.value);
    else this.timer = setTimeout(() => this.work(steps));
  }

  private publish({ findings, unchecked, failures }: CheckResult) {
    const previous = this.report.get();
    const shown = new Set(previous?.issues.map(({ key }) => key));
    const { selection, cause } = this.editor.state;
    const counts = new Map<string, number>();
    this.spared = undefined;
    const toIssue = (finding: Finding): Issue | [] => {
      const { clientId } = finding.block;
      const kind = `${clientId} ${finding.rule} ${finding.isUnfinished ? '' : finding.excerpt}`;
      const count = counts.get(kind) ?? 0;
      counts.set(kind, count + 1);
      const key = `${kind} ${count}`;
      // One that is already listed stays, or going to it would make it vanish.
      const isBeingWritten = cause === 'edit' && clientId === selection?.start.clientId && !shown.has(key);
      if (!finding.isUnfinished || !isBeingWritten) return { ...finding, key };
      this.spared = clientId;
      return [];
    };
    this.report.set({ issues: findings.flatMap(toIssue), unchecked: unchecked.flatMap(toIssue), failures });
  }
}

export const watcherOf = /* @__PURE__ */ onePer((editor: EditorController) => new Watcher(editor));
