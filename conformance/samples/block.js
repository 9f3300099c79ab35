export default { ref: [7], content: [{ Title: { content: 'Own words' } }] };
