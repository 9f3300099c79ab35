import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const THEME = 'twentytwentythree';
export const APACHE_MODULES = '/usr/lib/apache2/modules';

// The second is where .ci/install-wordpress unpacks it.
const SOURCES = ['/usr/share/wordpress', '/opt/quoin-wordpress/usr/share/wordpress'];
const EXTENSIONS = { mysqli: 'php-mysql', gd: 'php-gd', dom: 'php-xml' };

// Servers are in /usr/sbin, which is not on an ordinary user's PATH.
const findProgram = (name) =>
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Where WordPress and the programs that run it are. Throws, naming the packages, if any is lacking. */
export function findRequirements() {
  const source = (process.env.QUOIN_WORDPRESS ? [process.env.QUOIN_WORDPRESS] : SOURCES).find((folder) =>
    existsSync(join(folder, 'wp-load.php')),
  );
  const [php, mariadb, apache] = ['php', 'mariadbd', 'apache2'].map(findProgram);
  const loaded = php ? execFileSync(php, ['-m'], { encoding: 'utf8' }).split('\n') : [];

  const lacking = Object.entries({
    wordpress: source,
    [`wordpress-theme-${THEME}`]: source && existsSync(join(source, 'wp-content/themes', THEME)),
    'mariadb-server-core': mariadb,
    'apache2-bin': apache,
    'php-cli': php,
    ...Object.fromEntries(Object.entries(EXTENSIONS).map(([name, from]) => [from, loaded.includes(name)])),
  }).flatMap(([name, found]) => (found ? [] : name));

  if (lacking.length > 0)
    throw new Error(
      `The WordPress site needs these Debian packages: ${lacking.join(' ')}\n` +
        'Install them with: sudo bash .ci/install-wordpress',
    );
  return { source, php, mariadb, apache };
}
