// Installs the dependencies when they are missing or differ from the lock file. It can use nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `Quoin needs Node 20.19 or later, and this is ${process.versions.node}. See https://nodejs.org.`,
  );
  process.exit(1);
}

const lacking = Object.entries(readJson('package-lock.json').packages).some(
  ([folder, { version, optional }]) => {
    if (!folder || optional) return false;
    const manifest = `${folder}/package.json`;
    return !existsSync(manifest) || readJson(manifest).version !== version;
  },
);

if (lacking) {
  console.error('Installing dependencies…');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
}
