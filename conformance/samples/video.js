export default {
  preload: ['none', 'auto'],
  tracks: [
    [
      {
        id: 7,
        src: 'https://example.com/en.vtt',
        label: 'Salt & "pépper"',
        srcLang: 'en',
        kind: 'captions',
        default: true,
      },
    ],
  ],
};
