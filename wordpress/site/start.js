import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInWordPress } from './php.js';
import { findRequirements, THEME } from './requirements.js';
import { openWorkspace } from './workspace.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

function startDatabase(workspace, mariadb, socket) {
  const data = join(workspace.folder, 'data');
  mkdirSync(join(data, 'wordpress'), { recursive: true });
  const options = [
    '--no-defaults',
    `--datadir=${data}`,
    `--tmpdir=${workspace.folder}`,
    `--socket=${socket}`,
    `--user=${userInfo().username}`,
    '--skip-networking',
    // Only the folder's owner can reach the socket, so there is no need for accounts, which are slow to set up.
    '--skip-grant-tables',
    '--character-set-server=utf8mb4',
    '--innodb-log-file-size=8M',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-file-per-table=0',
    '--innodb-stats-persistent=0',
  ];
  return workspace.serve(mariadb, options, { ready: /ready for connections/ });
}

async function startWebServer(workspace, php, root) {
  const settings = [
    'opcache.enable=1',
    'opcache.enable_cli=1',
    // The files have only just been copied.
    'opcache.file_update_protection=0',
    'upload_max_filesize=2M',
    'post_max_size=8M',
    'sendmail_path=false',
    `upload_tmp_dir=${workspace.folder}`,
  ];
  const [, url] = await workspace.serve(
    php,
    [...settings.flatMap((setting) => ['-d', setting]), '-S', '127.0.0.1:0', '-t', root, here('router.php')],
    { ready: /\((http:\/\/127\.0\.0\.1:\d+)\) started/, env: { PHP_CLI_SERVER_WORKERS: '4' } },
  );
  return url;
}

function copyWordPress(source, root) {
  const leftOut = ['.htaccess', 'wp-config.php', 'wp-content/plugins'].map((name) => join(source, name));
  // Debian links to libraries in other packages, some of which only the admin screens use.
  cpSync(source, root, {
    recursive: true,
    dereference: true,
    filter: (path) => !leftOut.includes(path) && existsSync(path),
  });
  cpSync(here('plugin.php'), join(root, 'wp-content/mu-plugins/plugin.php'));
}

function configure({ root, socket, url }) {
  const secrets = ['AUTH', 'SECURE_AUTH', 'LOGGED_IN', 'NONCE']
    .flatMap((name) => [`${name}_KEY`, `${name}_SALT`])
    .map((name) => [name, randomBytes(32).toString('hex')]);
  const constants = {
    DB_NAME: 'wordpress',
    DB_USER: 'wordpress',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: url,
    WP_SITEURL: url,
    WP_DEFAULT_THEME: THEME,
    // Anywhere else, application passwords need HTTPS.
    WP_ENVIRONMENT_TYPE: 'local',
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    AUTOMATIC_UPDATER_DISABLED: true,
    ...Object.fromEntries(secrets),
  };
  const literal = (value) => (value === true ? 'true' : `'${value.replace(/['\\]/g, '\\$&')}'`);
  const lines = [
    '<?php',
    ...Object.entries(constants).map(([name, value]) => `define('${name}', ${literal(value)});`),
    "$table_prefix = 'wp_';",
    "require_once ABSPATH . 'wp-settings.php';",
  ];
  writeFileSync(join(root, 'wp-config.php'), lines.join('\n'));
}

/**
 * Installs a new WordPress in a temporary folder and serves it on loopback. `site` is plain data:
 * its `url`, its `version`, and `users`, which has `{ id, username, password, applicationPassword }` by role.
 */
export async function startSite() {
  const { source, php, mariadb } = findRequirements();
  const workspace = openWorkspace();
  try {
    const { folder } = workspace;
    const root = join(folder, 'site');
    const socket = join(folder, 'db.sock');
    mkdirSync(root);
    mkdirSync(join(folder, 'opcache'));
    const [url] = await Promise.all([
      startWebServer(workspace, php, root),
      startDatabase(workspace, mariadb, socket),
      Promise.resolve().then(() => copyWordPress(source, root)),
    ]);
    const site = { url, folder, root, socket, php };
    configure(site);
    const installer = readFileSync(here('install.php'), 'utf8').replace('<?php', '');
    const installed = await runInWordPress(site, installer, { isInstalling: true });
    return { site: { ...site, ...installed }, stop: workspace.close };
  } catch (error) {
    await workspace.close();
    throw error;
  }
}
