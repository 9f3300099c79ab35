'use client';
import { TriangleAlert } from 'lucide-react';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { useEditor, useEditorState } from '../context.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { openChecks } from './open-checks.js';
import { useReport } from './use-report.js';

/** Names the selected block's issues, and leads to them in the panel. */
export function BlockIssues() {
  const editor = useEditor();
  const clientId = useEditorState((state) => getSelectedBlock(state)?.clientId);
  const issues = useReport((report) => (clientId && report?.issues.length ? report.issues : undefined));
  const [first, ...others] = issues?.filter(({ block }) => block.clientId === clientId) ?? [];
  if (!first) return null;

  const text =
    others.length === 0
      ? first.title
      : sprintf(
          // translators: %1$s is a problem, such as "Heading is empty". %2$d is how many others the block has.
          _n('%1$s, and %2$d more', '%1$s, and %2$d more', others.length, 'quoin'),
          first.title,
          others.length,
        );
  return (
    <Button
      size="small"
      variant="tertiary"
      icon={TriangleAlert}
      className="quoin-block-issues"
      // translators: %s is a problem, such as "Heading is empty".
      aria-label={sprintf(__('Review: %s', 'quoin'), text)}
      onClick={() => openChecks(editor, first.key)}
    >
      <span>{text}</span>
    </Button>
  );
}
