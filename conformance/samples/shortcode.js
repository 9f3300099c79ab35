export default { text: ['[calendar month="5" from="a&b"]'] };
