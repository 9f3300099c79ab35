// Without `no-inline`, a build would turn the smaller files into data: URLs, which would then stand in saved posts.
export const lighthouse = new URL('./lighthouse.svg?no-inline', import.meta.url).href;
export const press = new URL('./press.svg?no-inline', import.meta.url).href;
export const balloon = new URL('./balloon.svg?no-inline', import.meta.url).href;
export const lighthouseClip = new URL('./lighthouse.webm?no-inline', import.meta.url).href;
