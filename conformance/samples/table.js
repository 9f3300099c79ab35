const row = (tag, more) => ({
  cells: [
    { content: 'Salt &amp; <em>pépper</em>', tag, align: 'right', ...more },
    { content: '', tag, colspan: '2' },
  ],
});

export default {
  head: [[row('th', { scope: 'col' })]],
  body: [[row('td', { rowspan: '2' }), row('td', { tag: 'th', scope: 'row' })]],
  foot: [[row('td')]],
};
