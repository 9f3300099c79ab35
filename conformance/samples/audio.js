export default { preload: ['none', 'auto'] };
