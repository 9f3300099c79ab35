const RATE = 4000;
const SECONDS = 3;

/** A low horn that swells and fades, as the `data:` URL of an 8-bit WAV file. */
export function tone() {
  const length = RATE * SECONDS;
  const bytes = (value: number, count: number) =>
    String.fromCharCode(...Array.from({ length: count }, (_, at) => (value >> (8 * at)) & 255));
  const format = bytes(1, 2) + bytes(1, 2) + bytes(RATE, 4) + bytes(RATE, 4) + bytes(1, 2) + bytes(8, 2);
  const samples = Array.from({ length }, (_, at) =>
    bytes(128 + 40 * Math.sin((Math.PI * at) / length) * Math.sin((2 * Math.PI * 165 * at) / RATE), 1),
  ).join('');
  const wave = `WAVEfmt ${bytes(16, 4)}${format}data${bytes(length, 4)}${samples}`;
  return `data:audio/wav;base64,${btoa(`RIFF${bytes(wave.length, 4)}${wave}`)}`;
}
