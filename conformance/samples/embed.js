export default { type: ['video', 'rich'], providerNameSlug: ['youtube', 'speaker-deck'] };
