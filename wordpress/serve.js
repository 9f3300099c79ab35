// Serves a new WordPress site on loopback until Ctrl+C, for trying the adapter by hand.
import { startSite } from './site/start.js';

const { site, stop } = await startSite().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);

console.log(`WordPress ${site.version} is at ${site.url}, and its files are in ${site.root}`);
console.table(Object.values(site.users), ['username', 'password', 'applicationPassword']);
console.log('Ctrl+C stops it and removes it.');
