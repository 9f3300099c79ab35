import 'server-only';
import type { Post, Settings } from './content';
import { samplePosts } from './sample-posts';

const createStore = () => ({
  posts: new Map<number, Post>(samplePosts().map((post) => [post.id, post])),
  lastId: samplePosts().length,
  settings: {
    title: 'Galley',
    accent: '#0f6b5c',
    pageSize: 10,
    overview: ['published', 'scheduled', 'draft'],
  } as Settings,
  sessions: new Set<string>(),
});

// It stands in for a database, and lasts until the server stops. It is global since Next loads a module more than once.
const holder = globalThis as { galleyStore?: ReturnType<typeof createStore> };
export const store = (holder.galleyStore ??= createStore());
