export default { height: ['2.5rem', '0', 'var:preset|spacing|40'], width: ['72px', 'var:preset|spacing|40'] };
