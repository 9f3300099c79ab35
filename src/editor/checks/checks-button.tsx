'use client';
import { __, sprintf } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { useCommandControl } from '../commands/command-controls.js';
import { useHost } from '../context.js';
import { describeCount } from './describe-count.js';
import { useReport } from './use-report.js';

const MAX_SHOWN = 99;

// The count is in the name and in no live region, so nothing is said of it while the author types.
function CountedButton() {
  const { label, isActive, props } = useCommandControl('toggle-checks');
  const count = useReport((report) => report?.issues.length ?? 0);
  const badge = count > MAX_SHOWN ? `${MAX_SHOWN}+` : count;
  return (
    <ToolbarButton
      // translators: %1$s is "Accessibility checks", and %2$s a count such as "3 issues".
      label={count ? sprintf(__('%1$s: %2$s', 'quoin'), label, describeCount(count)) : label}
      isPressed={isActive}
      className="quoin-editor__panel-toggle quoin-checks-button"
      data-count={count ? badge : undefined}
      {...props}
    />
  );
}

export function ChecksButton() {
  return useHost('checks') === false ? null : <CountedButton />;
}
