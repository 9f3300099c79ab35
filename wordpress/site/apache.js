import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { APACHE_MODULES, findRequirements } from './requirements.js';
import { openWorkspace } from './workspace.js';

// Apache cannot choose a port for itself.
async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Puts Apache in front of a site, with more `directives`. PHP's own server never refuses a request. */
export async function startApache(site, directives) {
  const { apache } = findRequirements();
  const port = await findFreePort();
  const workspace = openWorkspace();
  try {
    const file = join(workspace.folder, 'apache.conf');
    const lines = [
      ...['mpm_event', 'authz_core', 'rewrite', 'proxy', 'proxy_http'].map(
        (name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`,
      ),
      `ServerRoot "${workspace.folder}"`,
      'ServerName 127.0.0.1',
      `Listen 127.0.0.1:${port}`,
      'DefaultRuntimeDir .',
      'PidFile apache.pid',
      // Its standard error is a socket, which cannot be opened by name.
      'ErrorLog "|/bin/cat"',
      ...(process.getuid() === 0 ? ['User nobody', 'Group nogroup'] : []),
      ...directives,
      `ProxyPass / ${site.url}/`,
    ];
    writeFileSync(file, lines.join('\n'));
    await workspace.serve(apache, ['-f', file, '-DFOREGROUND'], { ready: /resuming normal operations/ });
    return { url: `http://127.0.0.1:${port}`, stop: workspace.close };
  } catch (error) {
    await workspace.close();
    throw error;
  }
}
