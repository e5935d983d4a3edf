import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { NearMiss, Suggestion } from '../../../../shared/engine';
import { widenRule } from '../../../../shared/settings/edit';
import { counted } from '../../../wording';
import { LongTextField } from '../forms/LongTextField';
import { Expression } from './Expression';
import { NearMisses } from './NearMisses';
import { RuleSample } from './RuleSample';
import { TrialResult } from './TrialResult';
import { TryLine } from './TryLine';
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

/** A proposed rule, open to widening and correction, with what it would take. */
export function OfferCard({ offer, optional, onChange }: OfferCardProps): ReactNode {
  const { rule, example, count, nearMisses, chosen } = offer;
  const [proposed] = useState<Suggestion>(offer);
  const [ticked, setTicked] = useState<readonly NearMiss[]>([]);
  const service = useMemo(() => ({ name: 'New rule', fullLine: false, rules: [rule] }), [rule]);
  const trial = useTrial(service, chosen ? rule : undefined);
  const works = !trial.pending && !trial.error;
  const report = useEffectEvent(onChange);
  useEffect(() => report({ works }), [works]);

  function widen(misses: NearMiss[]): void {
    setTicked(misses);
    onChange({ rule: widenRule(proposed, misses) });
  }

  const sample = <RuleSample rule={rule} example={example} />;
  return (
    <div className="offer">
      <div className="offer-head">
        {optional ? (
          <label className="row">
            <input type="checkbox" checked={chosen} onChange={(event) => onChange({ chosen: event.target.checked })} />
            {sample}
          </label>
        ) : (
          sample
        )}
        <span className="settings-tag">{counted(trial.result?.matches ?? count, 'time')}</span>
      </div>
      {chosen && (
        <div className="rule-body">
          <NearMisses misses={nearMisses} ticked={ticked} trial={trial} onChange={widen} />
          {!trial.error && <TrialResult trial={trial} />}
          {!trial.error && <TryLine service={service} rule={rule} />}
          <Expression hasProblem={Boolean(trial.error)}>
            <LongTextField
              label="Pattern"
              hint="Only the match goes: text that follows on the line stays. \d+ stands for any number."
              problem={trial.error}
              value={rule.source}
              onChange={(source) => onChange({ rule: { ...rule, source } })}
            />
          </Expression>
        </div>
      )}
    </div>
  );
}
