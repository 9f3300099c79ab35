import { decodeHTMLStrict } from 'entities/decode';
import type { DataSource, Embed, PostSummary } from '../../blocks/sources.js';
import { isWebUrl } from '../../html/url.js';
import { PER_PAGE, type Client } from './client.js';
import { bodyOf, itemsOf, unreadable } from './errors.js';
import { asFields, asList, asText, asTime, toLine, withoutBlanks, type Fields } from './values.js';

/** The site's own time with its offset, so that the day is the one that the site shows. */
function toDate({ date, date_gmt }: Fields): string {
  const minutes = Math.round((asTime(date) - asTime(date_gmt)) / 60_000);
  if (Number.isNaN(minutes)) return '';
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${asText(date)}${minutes < 0 ? '-' : '+'}${offset}`;
}

function toSummary(item: Fields): PostSummary {
  const embedded = (relation: string) => asFields(asList(asFields(item._embedded)[relation])[0]);
  const image = embedded('wp:featuredmedia');
  const [link, url] = [asText(item.link), asText(image.source_url)];
  return {
    id: Number(item.id),
    title: toLine(item.title),
    link: isWebUrl(link) ? link : '',
    ...withoutBlanks({
      date: toDate(item),
      author: toLine(embedded('author').name),
      excerpt: toLine(item.excerpt),
      featuredImage: isWebUrl(url) ? { url, alt: toLine(image.alt_text) } : undefined,
    }),
  };
}

export function createDataSource(client: Client): Required<DataSource> {
  const attributeNames = new Map<string, ReadonlySet<string>>();

  function askRenderer(name: string, all: Fields) {
    const known = attributeNames.get(name);
    const entries = Object.entries(all).filter(([key, value]) => value !== null && (known?.has(key) ?? true));
    // In a query string, attributes would lose their types, and could be too long.
    const body = { attributes: Object.fromEntries(entries) };
    return client.send(`/wp/v2/block-renderer/${name}`, { context: 'edit' }, { body });
  }

  return {
    async getPosts({ count, orderBy, order, categories, author }) {
      const reply = await client.send('/wp/v2/posts', {
        per_page: Math.max(1, Math.min(count, PER_PAGE)),
        orderby: orderBy,
        order,
        categories: categories?.join(',') || undefined,
        author,
        _embed: 'author,wp:featuredmedia',
        // Nothing is embedded without `_links`.
        _fields: 'id,title,link,date,date_gmt,excerpt,_links,_embedded',
      });
      return itemsOf(reply).map(asFields).map(toSummary);
    },

    async getCategories() {
      const terms = await client.all('/wp/v2/categories', { _fields: 'id,name' });
      return terms
        .map(({ id, name }) => ({ id: Number(id), name: toLine(name) }))
        .sort((a, b) => a.name.localeCompare(b.name));
    },

    async renderBlock(name, attributes) {
      // The name comes from a post's markup, and must not be able to name another route.
      if (!/^[a-z\d-]+\/[a-z\d-]+$/.test(name)) return '';
      const wasFiltered = attributeNames.has(name);
      let reply = await askRenderer(name, attributes);
      // One attribute that the site's version of the block lacks fails the whole request.
      if (reply.code === 'rest_invalid_param' && !wasFiltered) {
        const type = bodyOf(await client.send(`/wp/v2/block-types/${name}`, { _fields: 'attributes' }));
        attributeNames.set(name, new Set(Object.keys(asFields(asFields(type).attributes))));
        reply = await askRenderer(name, attributes);
      }
      if (reply.code === 'block_invalid') return '';
      const { rendered } = asFields(bodyOf(reply));
      if (typeof rendered !== 'string') throw unreadable();
      return rendered;
    },
  };
}

export async function resolveEmbed(client: Client, url: string): Promise<Embed | undefined> {
  const reply = await client.send('/oembed/1.0/proxy', { url });
  if (reply.code === 'oembed_invalid_url') return undefined;
  const embed = asFields(bodyOf(reply));
  return withoutBlanks({
    type: asText(embed.type),
    // These should be plain text, but a WordPress site writes its own with entities.
    title: decodeHTMLStrict(asText(embed.title)),
    provider_name: decodeHTMLStrict(asText(embed.provider_name)),
    html: asText(embed.html),
    url: asText(embed.url),
    width: Number(embed.width),
    height: Number(embed.height),
  });
}
