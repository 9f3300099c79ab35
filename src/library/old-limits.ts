// An older form is read with today's attributes, so that untidy markup opens. WordPress reads it with those of its
// time, and loses or rejects any other setting. These make a `canHold` of that. `conformance` checks the lists.

/** The words of a block, and what every block has always had. */
const ALWAYS = /^(?:content|text|value|caption|citation|alt|mediaAlt|className|lock|metadata)(?:\.|$)/;

const isAmong = (path: string, names: string[]) => names.some((name) => `${path}.`.startsWith(`${name}.`));

export const only =
  (...names: string[]) =>
  (path: string) =>
    ALWAYS.test(path) || isAmong(path, names);

/** Custom CSS and fitted text are newer than any older form. */
export const allBut =
  (...names: string[]) =>
  (path: string) =>
    !isAmong(path, [...names, 'style.css', 'fitText']);

export const TEXT_ALIGN = 'style.typography.textAlign';
export const BORDER_COLOR = ['borderColor', 'style.border.color'];
export const PRESET_COLORS = ['textColor', 'backgroundColor'];
export const CUSTOM_COLORS = ['style.color.text', 'style.color.background'];
