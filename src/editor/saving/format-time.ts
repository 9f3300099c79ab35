export const formatTime = (
  time: number,
  locale: string | undefined,
  timeStyle: 'short' | 'medium' = 'short',
) => new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle });
