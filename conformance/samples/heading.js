export default { level: [3] };
