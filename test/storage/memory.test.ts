// @vitest-environment node
import { expect, test } from 'vitest';
import { createMemoryStorage } from '../../src/storage/index.js';
import { describeStorage } from './contract.js';

describeStorage('Memory', () => createMemoryStorage(), {
  autosave: true,
  media: true,
  preferences: true,
  drafts: true,
});

test('it starts with what it is given, and gives new records other ids', async () => {
  const classicMenus = [{ id: 1, name: 'Old', items: [{ label: 'A', url: '/a' }] }];
  const storage = createMemoryStorage({ menus: [{ id: 7, title: 'Main', content: '' }], classicMenus });
  expect(await storage.get('menu', 7)).toMatchObject({ title: 'Main' });
  expect((await storage.create('block', { title: '', content: '' })).id).toBe(8);
  (await storage.listClassicMenus())[0].items.pop();
  expect((await storage.listClassicMenus())[0].items).toHaveLength(1);
});
