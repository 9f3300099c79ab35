// What the server and the browser both know about the site's content.

export const STATUSES = {
  draft: { name: 'Draft', hint: 'Only editors see it', badge: 'neutral' },
  scheduled: { name: 'Scheduled', hint: 'Goes out at its time', badge: 'warning' },
  published: { name: 'Published', hint: 'Everyone sees it', badge: 'success' },
} as const;

export type Status = keyof typeof STATUSES;

export const isStatus = (text: unknown): text is Status =>
  typeof text === 'string' && Object.hasOwn(STATUSES, text);

export const CATEGORIES = [
  {
    id: 'Craft',
    name: 'Craft',
    children: [
      { id: 'Type', name: 'Type' },
      { id: 'Paper', name: 'Paper' },
    ],
  },
  { id: 'Workshop', name: 'Workshop' },
  { id: 'News', name: 'News' },
];

export const TIME_ZONE = 'Europe/London';

export interface PostFields {
  title: string;
  /** Block markup. */
  content: string;
  status: Status;
  /** An instant, in ISO 8601. */
  date: string | null;
  category: string;
  tags: string[];
}

export interface Post extends PostFields {
  id: number;
}

export interface Settings {
  title: string;
  accent: string;
  pageSize: number;
  /** The statuses that the overview counts, in order. */
  overview: Status[];
}
