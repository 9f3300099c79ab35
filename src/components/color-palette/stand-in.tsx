import { findTabbable } from '../../a11y/focus-order.js';

interface StandInProps {
  form: string | undefined;
  /** Why the form is blocked. Default: the browser's words for a missing value. */
  message?: string;
  /** What takes focus. Default: the field's first control. */
  getTarget?: () => HTMLElement | null;
}

/** A form does not validate a hidden input, so this one blocks it, and hands on the focus that it is given. */
export function StandIn({ form, message = '', getTarget }: StandInProps) {
  return (
    <input
      ref={(input) => input?.setCustomValidity(message)}
      required
      aria-hidden
      tabIndex={-1}
      form={form}
      className="quoin-visually-hidden"
      onFocus={({ target: { parentElement: field } }) =>
        (getTarget?.() ?? (field && findTabbable(field)[0]))?.focus()
      }
    />
  );
}
