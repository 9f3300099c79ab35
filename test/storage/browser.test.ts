// @vitest-environment node
import { afterEach, expect, test, vi } from 'vitest';
import { createBrowserStorage } from '../../src/storage/index.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const unavailable = (reason) => ({ code: 'unavailable', message: expect.stringContaining(reason) });

test('on a server it can be made, and each part says that there is no IndexedDB', async () => {
  const storage = createBrowserStorage({ name: 'site' });
  for (const call of [
    () => storage.create('post', { title: '', content: '' }),
    () => storage.preferences.get(),
    () => storage.media.get(1),
    () => storage.drafts.put('post/1', { key: 'a', title: '', content: '', time: 1 }),
  ])
    await expect(call()).rejects.toMatchObject(unavailable('no IndexedDB'));
  expect(() => createBrowserStorage({})).toThrow('`name`');
});

test('nothing is opened until it is used, and a browser that refuses is asked again', async () => {
  const open = vi.fn(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  vi.stubGlobal('indexedDB', { open });
  const storage = createBrowserStorage({ name: 'site' });
  await Promise.resolve();
  expect(open).not.toHaveBeenCalled();
  await expect(storage.list('post')).rejects.toMatchObject(unavailable('Allow site data'));
  await expect(storage.list('post')).rejects.toMatchObject(unavailable('Allow site data'));
  expect(open).toHaveBeenCalledTimes(2);
});

test('a database that does not open is given up on, and closed if it opens later', async () => {
  vi.useFakeTimers();
  const request = { result: { close: vi.fn() } };
  vi.stubGlobal('indexedDB', { open: () => request });
  const outcome = createBrowserStorage({ name: 'site' })
    .list('post')
    .catch((error) => error);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await outcome).toMatchObject(unavailable('other tabs'));
  request.onsuccess();
  expect(request.result.close).toHaveBeenCalled();
});
