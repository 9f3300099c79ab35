import { isListed } from '../../../checks/word-list.js';
import { closest, lineage, related } from '../dom.js';
import {
  attributeOf,
  collapse,
  groupBy,
  HEADING,
  labelsOf,
  quoted,
  spokenName,
  type Reading,
} from './reading.js';
import type { Problems } from './rules.js';
import { wordsFor } from './words.js';

const FIELD =
  'input:not([type=hidden], [type=submit], [type=reset], [type=button], [type=image]), select, textarea';
const CHOICE = 'input:is([type=radio], [type=checkbox])';
const GROUP = 'fieldset:not([role]), [role=group], [role=radiogroup]';

/** Radios or checkboxes that share a name answer one question, which a screen reader should say. */
function* checkGroups({ all }: Reading): Problems {
  const groups = all(GROUP);
  const named = new Set(groups.filter(spokenName));
  const reported = new Set<Element | undefined>();
  const loose = (all(`${CHOICE}[name]:not([name=""], [role])`) as HTMLInputElement[]).filter(
    // A row or a menu gives the context, and axe or a keyboard rule looks after a radio group's name.
    (choice) =>
      !lineage(choice).some(
        (one) =>
          named.has(one) ||
          one.matches(
            'table:has(th), [role=row], [role=radiogroup], [role=menu], [role=toolbar], [role=tree]',
          ),
      ),
  );
  for (const inForm of groupBy(loose, (choice) => choice.form ?? choice.getRootNode()).values()) {
    for (const choices of groupBy(inForm, ({ type, name }) => `${type} ${name}`).values()) {
      const [element] = choices;
      if (!element || choices.length < 2 || element.matches('[aria-describedby]')) continue;
      reported.add(closest(element, GROUP));
      const kind = element.type === 'radio' ? 'radio buttons' : 'checkboxes';
      yield {
        rule: 'choices-ungrouped',
        element,
        problem: `These ${choices.length} ${kind} are in no named group, so their question is not read with them.`,
        // Other labels may say enough alone, and a named form or region may ask the question.
        isCertain:
          !closest(element.parentElement, '[aria-label], [aria-labelledby]') &&
          choices.filter((choice) => isListed(spokenName(choice), wordsFor(choice).answers)).length > 1,
      };
    }
  }
  for (const element of groups) {
    if (!element.matches('fieldset:not([role], :disabled)') || named.has(element) || reported.has(element))
      continue;
    const legend = [...element.querySelectorAll('legend')].find((one) => one.closest('fieldset') === element);
    const isMisplaced = Boolean(collapse(legend?.textContent));
    const fault = isMisplaced
      ? 'Its legend is inside another element'
      : legend
        ? 'Its legend is empty'
        : 'It has no legend';
    yield {
      rule: 'legend-missing',
      element,
      problem: `${fault}, so the group has no name.`,
      isCertain: isMisplaced,
    };
  }
}

function* checkNames({ all }: Reading): Problems {
  // A heading between two fields tells them apart, as does being in different rows or groups.
  let seen = new Map<Element | undefined, Set<string>>();
  for (const element of all(`${FIELD}, ${HEADING}`)) {
    if (!element.matches(FIELD)) {
      seen = new Map();
      continue;
    }
    const name = spokenName(element);
    const placeholder = attributeOf(element, 'placeholder');
    if (!name && placeholder && !element.ariaLabelledByElements?.length) {
      // The button beside a lone field, as in a search form, shows what it is for.
      const box = (element as HTMLInputElement).form ?? element.parentElement;
      const isLone =
        box?.querySelector('button, [type=submit], [type=image]') && box.querySelectorAll(FIELD).length === 1;
      yield {
        rule: 'placeholder-label',
        element,
        problem: `Its only label is the placeholder ${quoted(placeholder)}, which goes as soon as something is typed.`,
        isCertain:
          !isLone &&
          !element.matches('[type=search], :disabled, [readonly]') &&
          !closest(element, 'search, [role=search]'),
      };
    }
    if (!name || element.matches(`${CHOICE}, [type=range], [type=color], [aria-describedby]`)) continue;
    const place = closest(
      element,
      `${GROUP}, form, tr, li, section, article, dialog, details, body, [role]:not(${FIELD})`,
    );
    const names = seen.get(place) ?? new Set();
    if (names.has(name))
      yield { rule: 'label-repeated', element, problem: `An earlier field is also called ${quoted(name)}.` };
    seen.set(place, names.add(name));
  }
}

function* checkLabels({ all }: Reading): Problems {
  const referred = new Set(all('[aria-labelledby]').flatMap((one) => related(one, 'aria-labelledby')));
  for (const element of all('label[for]') as HTMLLabelElement[]) {
    if (element.control || referred.has(element) || !collapse(element.textContent)) continue;
    // A field that it leaves nameless is reported itself.
    const field = element.querySelector(FIELD) ?? element.nextElementSibling;
    if (!field?.matches(FIELD) || spokenName(field))
      yield {
        rule: 'label-orphan',
        element,
        problem: `The label ${quoted(element.textContent)} belongs to no field.`,
      };
  }
}

function* checkHints({ all, passageOf }: Reading): Problems {
  for (const element of all(
    `:is(${FIELD}):not(${CHOICE}, [aria-describedby], [aria-labelledby], [aria-errormessage], [aria-description])`,
  )) {
    const { previousElementSibling: before, nextElementSibling: after } = element;
    const isBetween = labelsOf(element).some((label) => label.nextElementSibling === before);
    const isNamedHint = /hint|help|description|error|feedback|form-text/i.test(
      after?.getAttribute('class') ?? '',
    );
    const hint = [isBetween && before, isNamedHint && after].find(
      (one) =>
        one &&
        passageOf.has(one) &&
        !closest(one, 'label') &&
        !one.querySelector(FIELD) &&
        one.matches('p, div, span, small') &&
        /\p{L} \p{L}/u.test(one.textContent),
    );
    // A class with a colon or a bracket, such as Tailwind's invalid:border-red, is only a condition.
    const looksWrong = [...element.classList].some((name) =>
      /^(?!no-|ng-)([\w-]*[_-])?(errors?|invalid)$/.test(name),
    );
    const isExplained = labelsOf(element).some((label) =>
      label.querySelector(`:is([class*=error], [class*=invalid]):not(${FIELD})`),
    );
    if (!hint && looksWrong && !isExplained && !element.matches('[aria-invalid=true], :user-invalid'))
      yield {
        rule: 'error-unmarked',
        element,
        problem: 'It is styled as wrong, and nothing tells a screen reader so.',
      };
    if (hint)
      yield {
        rule: 'hint-unlinked',
        element,
        problem: `The text beside it, ${quoted(hint.textContent)}, is not read with it.`,
      };
  }
}

/** Groups, labels and hints. axe finds a field with no name at all, or with two labels. */
export function* checkForms(reading: Reading): Problems {
  for (const check of [checkGroups, checkNames, checkLabels, checkHints]) yield* check(reading);
}
