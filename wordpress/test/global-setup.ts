import { startSite } from '../site/start.js';

export default async function setup({ provide }) {
  const { site, stop } = await startSite();
  console.log(`WordPress ${site.version}`);
  provide('site', site);
  return stop;
}
