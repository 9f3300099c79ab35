/** The scenario of a layer: 200 closed ones, each with a button that opens it and a `<p>` inside. */
export async function mountAndOpen({ measureMount, measure, press, count }, layers) {
  await measureMount(`Mount 200 closed ${layers}`, 'button', 200);
  await press('Tab');
  await measure(
    'Open one of them',
    () => press('Enter'),
    () => count('p'),
    1,
  );
  await measure(
    'Close it',
    () => press('Escape'),
    () => count('p'),
    0,
  );
}
