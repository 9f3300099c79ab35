export default { service: ['mastodon', 'mail'], rel: ['me'] };
