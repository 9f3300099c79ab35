export default {
  label: ['Journal', 'Q &amp; <strong>A</strong>'],
  url: ['https://example.com/?a=1&b=2'],
  rel: ['me nofollow'],
  kind: ['post-type'],
  type: ['page'],
  id: [12],
};
