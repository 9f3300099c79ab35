export default { content: ['if (a[0] &lt; b) {\n\treturn  "x";\n}\nhttps://example.com/a'] };
