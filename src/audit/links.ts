// What an address or a link's words tell of it, before it is followed.

const FILE =
  /\.(pdf|zip|gz|tgz|bz2|xz|tar|rar|7z|dmg|exe|msi|pkg|deb|rpm|apk|iso|docx?|xlsx?|pptx?|od[tsp]|rtf|epub|csv|tsv|txt|ics|vcf|json|xml|rss|atom|css|png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|og[gv]|wav|flac|webm|mov|avi|woff2?|ttf)$/i;

const LOGOUT =
  /\b(log|sign) ?(me )?(out|off)\b|\bend ?session\b|\b(abmeld|ausloggen|uitloggen|afmelden|wyloguj|deconne|desconect|disconne)|\bcerrar sesion\b|\blogga ut\b|\b(sair|salir|esci)\b|выйти|выход|ログアウト|로그아웃|退出|登出|注销|تسجيل الخروج|התנתק/;

const DESTRUCTIVE =
  /\b(delete|destroy|remove|erase|purge|wipe|trash|discard|revoke|unsubscribe|deactivate|disable|cancel|reset|clear|terminate|suspend|ban|unpublish|approve|reject|impersonate|toggle|add to cart|wpnonce|csrf|loschen|supprimer|eliminar|borrar|excluir|elimina|verwijderen)\b|удалить|削除|删除|삭제/;

/** Lower-case words with no accents, from `deleteUser`, `log_out` or `D%C3%A9connexion`. */
const wordsOf = (text: string) =>
  text
    .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The parts of an address, and the words of its link. */
function phrasesOf({ pathname, search, hash }: URL, labels: string[]): string[] {
  return [...(pathname + search + hash).split(/[/?&=#]/), ...labels].map(wordsOf);
}

export const isFile = ({ pathname }: URL) => FILE.test(pathname);

/** For a button's words, in the page. */
export const saysLogout = (label: string) => LOGOUT.test(wordsOf(label.replaceAll('%', ' ')));

export const looksLikeLogout = (url: URL, labels: string[] = []) =>
  phrasesOf(url, labels).some((phrase) => LOGOUT.test(phrase));

/** A long phrase counts only if it starts with the verb, and is otherwise a title, as "How to remove ink" is. */
export const looksDestructive = (url: URL, labels: string[] = []) =>
  phrasesOf(url, labels).some((phrase) => {
    const at = phrase.search(DESTRUCTIVE);
    return phrase === 'del' || at === 0 || (at > 0 && phrase.split(' ').length <= 3);
  });

export const looksLikeDownload = (url: URL) =>
  isFile(url) || /\/(download|export)(\/|$)|[?&](download|export)(=|&|$)/i.test(url.pathname + url.search);

export const DOWNLOAD = 'that may be a download';
export const LOGS_OUT = 'that may log out';
export const pastPages = (maxPages: number) => `past the limit of ${maxPages} pages (--max-pages)`;

const MOST_NAMED = 5;

/** The addresses that a sitemap or a crawl passed over, by reason, so that a report says what it does not cover. */
export class LeftOut {
  private readonly reasons = new Map<string, string>();

  add(reason: string, address: URL | string): void {
    if (!this.reasons.has(String(address))) this.reasons.set(String(address), reason);
  }

  /** For one that was reached after all, by another link. */
  delete(address: URL | string): void {
    this.reasons.delete(String(address));
  }

  /** A sentence for each reason. */
  describe(source: string): string[] {
    const groups = new Map<string, string[]>();
    for (const [address, reason] of this.reasons) {
      if (!groups.has(reason)) groups.set(reason, []);
      groups.get(reason)?.push(address);
    }
    return [...groups].map(([reason, all]) => {
      const names = all.slice(0, MOST_NAMED).map((address) => address.replace(/\/\/[^/]*@/, '//'));
      const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
      return `${source} left out ${all.length} ${all.length === 1 ? 'address' : 'addresses'} ${reason}: ${names.join(', ')}${more}`;
    });
  }
}
