import { ChevronRight, CircleAlert, Trash2, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Rule, Service } from '../../../../shared/engine';
import { ruleProblem } from '../../../../shared/settings/check';
import { useSettings } from '../../../stores/settings/store';
import { IconButton } from '../../../ui/Button';
import { counted } from '../../../wording';
import { RuleSample } from '../learning/RuleSample';
import { TrialResult } from '../learning/TrialResult';
import { TryLine } from '../learning/TryLine';
import { useTrial } from '../learning/use-trial';
import { RuleFields } from './RuleFields';

interface RuleCardProps {
  service: Service;
  rule: Rule;
  open: boolean;
  onToggle(): void;
  onChange(rule: Rule): void;
  onDelete(): void;
}

/** One rule with its count in the open capture. It opens to its form and the lines that it takes. */
export function RuleCard({ service, rule, open, onToggle, onChange, onDelete }: RuleCardProps): ReactNode {
  const { draft, checkPattern } = useSettings();
  const problem = ruleProblem(rule, draft.separator, checkPattern);
  const trial = useTrial(service, problem ? undefined : rule);
  const matches = trial.result?.matches;
  const example = trial.result?.taken.find(({ text }) => text !== '')?.text;

  // Brings the form into view, again once the trial has given it its full height.
  const card = useRef<HTMLLIElement>(null);
  const tried = trial.result !== undefined;
  useEffect(() => {
    if (open) card.current?.scrollIntoView({ block: 'nearest' });
  }, [open, tried]);

  return (
    <li ref={card} className="rule-card">
      <div className="rule-head">
        <button type="button" className="rule-toggle" aria-expanded={open} onClick={onToggle}>
          <ChevronRight aria-hidden />
          {(rule.kind === 'weak' || rule.kind === 'banner') && <span className="rule-kind">{rule.kind}</span>}
          <RuleSample rule={rule} example={example} className={open ? 'whole spacer' : 'truncate spacer'} />
          {problem && <CircleAlert className="rule-problem" aria-hidden={false} aria-label="Not finished" />}
          {trial.result?.taken.some(({ looksLikeText }) => looksLikeText) && (
            <TriangleAlert className="rule-warning" aria-hidden={false} aria-label="Takes what looks like real text" />
          )}
          {matches !== undefined && (
            <span className={matches > 0 ? 'settings-tag' : 'field-note'}>
              {matches > 0 ? counted(matches, 'time') : 'no match'}
            </span>
          )}
        </button>
        <IconButton icon={Trash2} label={`Delete rule ${service.rules.indexOf(rule) + 1}`} onClick={onDelete} />
      </div>
      {open && (
        <div className="rule-body">
          <RuleFields {...{ service, rule, problem, onChange }} />
          {!problem && <TryLine service={service} rule={rule} />}
          <TrialResult trial={trial} />
        </div>
      )}
    </li>
  );
}
