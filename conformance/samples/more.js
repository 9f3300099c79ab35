export default { customText: ['Salt & "pépper" -- read on'] };
