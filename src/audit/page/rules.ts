import type { Impact } from '../finding.js';

interface Rule {
  wcag: string[];
  impact: Impact;
  fix: string;
}

const operable = (fix: string, impact: Impact = 'serious'): Rule => ({ wcag: ['2.1.1'], impact, fix });
const ordered = (fix: string): Rule => ({ wcag: ['2.4.3'], impact: 'serious', fix });
const letGrow = 'Let the box grow with its text, as min-height does, or let it scroll.';
const spoken = (fix: string): Rule => ({ wcag: ['4.1.2'], impact: 'serious', fix });
const roving = 'with a roving tabindex or aria-activedescendant';

/** Every rule of the keyboard pass. Their ids are public: baselines and waivers name them. */
export const rules = {
  'keyboard-trap': {
    wcag: ['2.1.2'],
    impact: 'critical',
    fix: 'Let Tab and Shift+Tab move on, or make Escape release them and say so.',
  },
  'pointer-only': operable(
    'Use a <button> or a link, or give it a role, tabindex="0" and key handlers.',
    'critical',
  ),
  'no-key-handler': operable(
    'Use the native element, or activate it on Enter and Space as that would.',
    'critical',
  ),
  'silent-stop': spoken('Give it a role and a name, and do not hide it from screen readers.'),
  'silent-state': spoken(
    'Give its state in aria-pressed, aria-checked or aria-expanded, on a role that has it.',
  ),
  'silent-dialog': spoken('Give it a name, and move focus into it as it opens.'),
  'silent-error': {
    wcag: ['4.1.3'],
    impact: 'serious',
    fix: 'Put it in a live region that is already in the page, or focus a field that has it in aria-describedby.',
  },
  'focus-lost': ordered('Do not blur, hide or remove an element as it takes focus.'),
  'focus-invisible': {
    wcag: ['2.4.7'],
    impact: 'serious',
    fix: 'Give it a :focus-visible style, such as a 2px outline.',
  },
  'focus-offscreen': {
    wcag: ['2.4.7'],
    impact: 'serious',
    fix: 'Bring it into view when it has focus, or take it out of the tab order with hidden or inert while it is away.',
  },
  'focus-covered': {
    wcag: ['2.4.11'],
    impact: 'serious',
    fix: 'Leave room for fixed content with scroll-padding, or make what is behind an overlay inert.',
  },
  'many-tab-stops': operable(
    'Give tabindex="0" to the current item alone, so that Tab leaves the widget.',
    'moderate',
  ),
  'toolbar-keys': operable(`Move between its controls on the arrow keys, ${roving}.`),
  'menu-keys': operable(`Move between its items on the arrow keys, ${roving}.`),
  'tabs-keys': operable(
    'Move between tabs on the arrow keys, and select a tab as it takes focus or on Enter and Space.',
  ),
  'radio-group-keys': operable(
    'Move to and check the next radio on the arrow keys, or use native radios with one name.',
  ),
  'slider-keys': operable(
    'Change aria-valuenow on the four arrows, Home and End, or use <input type="range">.',
  ),
  'listbox-keys': operable(`Move between its options on the arrow keys, ${roving}.`),
  'combobox-keys': operable(
    'Open the list on Down, and move through it on Down and Up with aria-activedescendant.',
  ),
  'grid-keys': operable(`Move between its cells on the four arrow keys, ${roving}.`),
  'tree-keys': operable('Move between rows on Down and Up, and expand and collapse them on Right and Left.'),
  'popup-does-not-open': operable(
    'Open it from the click event of a <button>, which Enter and Space both send.',
    'critical',
  ),
  'popup-focus': ordered('Move focus into it as it opens.'),
  'modal-leaks-focus': ordered('Open a <dialog> with showModal(), or make the rest of the page inert.'),
  'escape-does-not-close': operable('Close it on Escape.'),
  'focus-not-returned': ordered('When it closes, focus the control that opened it.'),
  'tab-order': ordered('Put them in the markup in the order that they are shown in.'),
  'positive-tabindex': ordered('Use tabindex="0" or none, and set the order in the markup.'),
  'empty-tab-stop': {
    wcag: ['2.4.3'],
    impact: 'minor',
    fix: 'Remove its tabindex, or use -1 if a script moves focus to it.',
  },
  'link-as-button': { wcag: ['4.1.2'], impact: 'minor', fix: 'Use a <button>.' },
  'access-key': operable('Remove it, or say what it is with aria-keyshortcuts.', 'minor'),
  'hover-only': operable('Show it on focus too, or from a button that keys can press.'),
  'change-on-focus': {
    wcag: ['3.2.1'],
    impact: 'serious',
    fix: 'Do that only when a button or a link is pressed.',
  },
  'change-on-input': {
    wcag: ['3.2.2'],
    impact: 'serious',
    fix: 'Wait for a button to be pressed, or say beforehand what will happen.',
  },
  'text-spacing-clipped': { wcag: ['1.4.12'], impact: 'serious', fix: letGrow },
  'text-zoom-clipped': { wcag: ['1.4.4'], impact: 'serious', fix: letGrow },
  'overlay-role': {
    wcag: ['4.1.2'],
    impact: 'moderate',
    fix: 'Use a <dialog> with a name, opened with showModal().',
  },
  'focus-dropped': ordered('Move focus to what takes its place, or to the nearest control.'),
  'disclosure-state': {
    wcag: ['4.1.2'],
    impact: 'serious',
    fix: 'Keep aria-expanded on it, true while the content shows and false otherwise.',
  },
  'link-leads-nowhere': {
    wcag: ['2.4.1'],
    impact: 'serious',
    fix: 'Give that id to the visible content that it should lead to.',
  },
  'link-leaves-focus': ordered(
    'Let the browser follow the link, or give its target tabindex="-1" and focus it.',
  ),
  'message-vanishes': {
    wcag: ['2.2.1'],
    impact: 'serious',
    fix: 'Keep it until it is dismissed or no longer true.',
  },
  'message-not-announced': {
    wcag: ['4.1.3'],
    impact: 'moderate',
    fix: 'If it is a status or an error, put it in an element with role="status" or role="alert".',
  },
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof rules;
