'use client';
import { TriangleAlert } from 'lucide-react';
import { useId } from 'react';
import type { MarkupProblem } from '../../blocks/index.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, Icon } from '../../index.js';

const MAX_LISTED = 50;

export const countProblems = (count: number): string =>
  // translators: %d is a number.
  sprintf(_n('%d problem in the markup', '%d problems in the markup', count, 'quoin'), count);

interface ProblemListProps {
  problems: readonly MarkupProblem[];
  onShow: (problem: MarkupProblem) => void;
}

export function ProblemList({ problems, onShow }: ProblemListProps) {
  const id = useId();
  if (problems.length === 0) return null;
  return (
    <div className="quoin-problems">
      <p id={id} className="quoin-problems__count">
        <Icon icon={TriangleAlert} size={16} />
        <span>{countProblems(problems.length)}</span>
      </p>
      <ul aria-labelledby={id} className="quoin-problems__list">
        {problems.slice(0, MAX_LISTED).map((problem, index) => (
          <li key={index}>
            <Button variant="link" aria-describedby={`${id}-${index}`} onClick={() => onShow(problem)}>
              {/* translators: 1 is a line's number, and 2 a column's. */}
              {sprintf(__('Line %1$d, column %2$d', 'quoin'), problem.line, problem.column)}
            </Button>{' '}
            <span id={`${id}-${index}`}>{problem.message}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
