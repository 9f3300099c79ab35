import type { ClassicMenu, ClassicMenuItem } from '../storage.js';
import type { Client } from './client.js';
import { asFields, asText, asWords, toLine, withoutBlanks, type Fields } from './values.js';

const ITEM_FIELDS = 'id,menus,parent,menu_order,title,url,attr_title,description,xfn,classes,target,invalid';

/** WordPress gives a flat list, in which each item names its parent. */
function toTree(items: readonly Fields[]): ClassicMenuItem[] {
  const sorted = [...items].sort((a, b) => Number(a.menu_order) - Number(b.menu_order));
  const left = new Set(sorted);

  function take(item: Fields): ClassicMenuItem[] {
    if (!left.delete(item)) return [];
    const details = withoutBlanks({
      title: toLine(item.attr_title),
      description: toLine(item.description),
      rel: asWords(item.xfn).join(' '),
      className: asWords(item.classes).join(' '),
      opensInNewTab: item.target === '_blank',
      children: sorted.filter(({ parent }) => parent === item.id).flatMap(take),
    });
    return [{ label: toLine(item.title), url: asText(item.url), ...details }];
  }

  const ids = new Set(items.map(({ id }) => id));
  // What is left after the top level are items that are each other's parents.
  return [...sorted.filter(({ parent }) => !ids.has(parent)), ...sorted].flatMap(take);
}

export async function listClassicMenus(client: Client): Promise<ClassicMenu[]> {
  const menus = await client.all('/wp/v2/menus', { _fields: 'id,name,locations' });
  if (menus.length === 0) return [];
  const [items, locations] = await Promise.all([
    client.all('/wp/v2/menu-items', { _fields: ITEM_FIELDS }),
    client.send('/wp/v2/menu-locations'),
  ]);
  // Only those who may change the theme are told what it calls its locations.
  const nameOf = (slug: string) => toLine(asFields(asFields(locations.body)[slug]).description) || slug;
  return menus.map((menu) => ({
    id: Number(menu.id),
    name: toLine(menu.name),
    // An invalid item leads to a post that is gone, and the site does not show it.
    items: toTree(items.filter((item) => item.menus === menu.id && !item.invalid)),
    ...withoutBlanks({ locations: asWords(menu.locations).map(nameOf) }),
  }));
}
