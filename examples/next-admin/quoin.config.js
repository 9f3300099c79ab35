// For `npm run audit`, while the app is running.

/** @type {import('quoin/audit').AuditConfig} */
const config = {
  baseURL: 'http://localhost:3000',
  async setup(page) {
    await page.goto('/login');
    await page.getByLabel('Email').fill('editor@example.com');
    await page.getByLabel('Password').fill(process.env.ADMIN_PASSWORD ?? 'letterpress');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.waitForURL('/');
  },
  targets: [
    '/',
    '/posts',
    '/posts/1',
    '/posts/1/preview',
    '/settings',
    { url: '/login', signedOut: true },
    {
      url: '/posts?status=draft',
      name: 'asking to delete',
      steps: [{ click: 'role=button[name=/^Actions for/]' }, { click: 'role=menuitem[name="Delete"]' }],
      waitFor: 'role=alertdialog',
    },
  ],
};

export default config;
