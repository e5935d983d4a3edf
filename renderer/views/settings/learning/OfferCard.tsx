import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import type { Suggestion } from '../../../../shared/engine';
import { Checkbox } from '../../../ui/fields';
import { counted } from '../../../wording';
import { LongTextField } from '../forms/LongTextField';
import { TrialResult } from './TrialResult';
import { useTrial } from './use-trial';

export interface Offer extends Suggestion {
  chosen: boolean;
  /** The rule, as it now stands, has been tried without a fault. */
  works: boolean;
}

interface OfferCardProps {
  offer: Offer;
  /** There are others, so this one can be left out. */
  optional: boolean;
  onChange(fields: Partial<Offer>): void;
}

/** A proposed rule, open to correction, with what it would take. */
export function OfferCard({ offer: { rule, example, count, chosen }, optional, onChange }: OfferCardProps): ReactNode {
  const service = useMemo(() => ({ name: 'New rule', fullLine: false, rules: [rule] }), [rule]);
  const trial = useTrial(service, chosen ? rule : undefined);
  const works = !trial.pending && !trial.error;
  const report = useEffectEvent(onChange);
  useEffect(() => report({ works }), [works]);

  return (
    <div className="offer">
      <div className="offer-head">
        {optional ? (
          <Checkbox label={example} checked={chosen} onChange={(on) => onChange({ chosen: on })} />
        ) : (
          <code>{example}</code>
        )}
        <span className="settings-tag">{counted(count, 'time')}</span>
      </div>
      {chosen && (
        <div className="rule-body">
          <LongTextField
            label="Pattern"
            hint="Only the match goes: text that follows on the line stays. \d+ stands for any number."
            problem={trial.error}
            value={rule.source}
            onChange={(source) => onChange({ rule: { ...rule, source } })}
          />
          {!trial.error && <TrialResult trial={trial} />}
        </div>
      )}
    </div>
  );
}
