import './learning.css';
import type { ReactNode } from 'react';
import type { Rule } from '../../../../shared/engine';
import { sampleOf } from '../../../../shared/settings/rule-sample';
import { builtInSample } from '../../../../shared/settings/builtin-samples';

interface RuleSampleProps {
  rule: Rule;
  /** A line that the rule is known to match. */
  example?: string;
  className?: string;
}

/** A rule as a line that it takes, with the parts that may vary marked. */
export function RuleSample({ rule, example, className = '' }: RuleSampleProps): ReactNode {
  const parts =
    rule.kind === 'skip' ? [{ text: rule.text, varies: false }] : sampleOf(rule.source, builtInSample(rule) ?? example);
  const shown = parts.map(({ text, varies }, at) =>
    varies ? (
      <mark key={at} className="varies" title="This part may vary">
        {text}
      </mark>
    ) : (
      text
    ),
  );
  return (
    <code className={`rule-sample ${className}`}>{parts.some(({ text }) => text.trim()) ? shown : 'New rule'}</code>
  );
}
