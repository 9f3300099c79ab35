/** A post of the site, as a list of posts shows it. All of it is plain text. */
export interface PostSummary {
  id: number | string;
  title: string;
  link: string;
  /** In ISO 8601. */
  date?: string;
  author?: string;
  excerpt?: string;
  featuredImage?: { url: string; alt?: string };
}

export interface PostQuery {
  count: number;
  orderBy: 'date' | 'title';
  order: 'asc' | 'desc';
  categories?: readonly number[];
  author?: number;
}

/** The site's data, for dynamic blocks. */
export interface DataSource {
  /** The posts for a list of posts. */
  getPosts?(query: PostQuery): Promise<readonly PostSummary[]>;
  /** The categories that such a list can be narrowed to. */
  getCategories?(): Promise<readonly { id: number; name: string }[]>;
  /** A block's HTML as the site's server renders it. It is sanitised before it is shown. */
  renderBlock?(name: string, attributes: Record<string, unknown>): Promise<string>;
}

/** The fields of an oEmbed response that are used. */
export interface Embed {
  type?: string;
  title?: string;
  provider_name?: string;
  html?: string;
  /** The picture, if `type` is `photo`. */
  url?: string;
  width?: number | string | null;
  height?: number | string | null;
}

/** Says how to show an address, or gives nothing if it cannot be embedded. */
export type EmbedResolver = (url: string) => Promise<Embed | null | undefined>;

/** Where blocks get what is not in the post. */
export interface Sources {
  /** Holds reusable blocks, menus and kept files. Default: none. */
  storage?: {
    get(kind: 'block' | 'menu', id: number): Promise<{ title: string; content: string } | undefined>;
    media?: { resolve?(address: string): Promise<string | undefined> };
  };
  /** The site's data, for dynamic blocks. Default: none. */
  dataSource?: DataSource;
  /** Looks up embedded addresses. Default: none, and they are shown as links. */
  resolveEmbed?: EmbedResolver;
}
