export type Query = Record<string, string | number | undefined>;

export interface Site {
  /** The home page, with a slash at its end. It is the same however the site was named. */
  home: URL;
  /** Whether others on the network can read what is sent. */
  isExposed: boolean;
  addressOf(route: string, query?: Query): URL;
}

const isLoopback = ({ hostname }: URL) => /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

/** Works out every address from the host's own, so that no reply decides where a request goes. */
export function locateSite(url: string): Site {
  // These errors leave the address out, since it may hold a password.
  const given = URL.canParse(url) ? new URL(url) : undefined;
  if (!given || !/^https?:$/.test(given.protocol))
    throw new TypeError(
      'createWordPressStorage: "url" must be a whole address, such as "https://example.com".',
    );
  if (given.username || given.password || given.searchParams.has('_wpnonce'))
    throw new TypeError('createWordPressStorage: "url" must not hold a login. Give that beside it.');

  const namesRoute = given.searchParams.has('rest_route');
  const prettyRoot = namesRoute ? undefined : /^.*?\/wp-json(?=\/|$)/.exec(given.pathname)?.[0];
  const home = new URL(given.origin);
  home.pathname = `${(prettyRoot ?? given.pathname).replace(/(\/index\.php)?(\/wp-json)?\/*$/, '')}/`;

  return {
    home,
    isExposed: given.protocol === 'http:' && !isLoopback(given),
    addressOf(route, query = {}) {
      const address = new URL(given);
      address.hash = '';
      if (prettyRoot) address.pathname = prettyRoot + route;
      else {
        // This form works with any permalinks. Without the file's name, nginx refuses a CORS preflight.
        if (!namesRoute) address.pathname = `${home.pathname}index.php`;
        address.searchParams.set('rest_route', route);
      }
      for (const [name, value] of Object.entries(query))
        if (value !== undefined) address.searchParams.set(name, String(value));
      return address;
    },
  };
}
