/** The unsaved text of one editor. */
export interface Draft {
  /** Names the editor that wrote it, so that two tabs on one post keep a draft each. */
  key: string;
  title: string;
  content: string;
  /** The revision that it started from. A post that was never saved has none. */
  revision?: string;
  /** When it was written, in milliseconds since 1970. */
  time: number;
  /** Set on a version that was replaced or discarded, which no one is writing. `theirs` was saved elsewhere. */
  reason?: 'replaced' | 'theirs' | 'discarded';
}

/** Keeps drafts through a crash. `post` names the post that they belong to, such as `page/12`, `post/new` or `block/5`.
 * A record's replaced versions are under its name and `/replaced`. */
export interface DraftStore {
  /** The drafts that no open page is still writing, the latest first. This page's own are among them. */
  list(post: string): Promise<Draft[]>;
  /** Takes the place of the draft with the same key. */
  put(post: string, draft: Draft): Promise<void>;
  /** Forgets one draft. */
  remove(post: string, key: string): Promise<void>;
}
