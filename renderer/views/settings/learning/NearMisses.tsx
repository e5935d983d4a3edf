import { useState, type ReactNode } from 'react';
import type { NearMiss, RuleTrial } from '../../../../shared/engine';
import { Checkbox } from '../../../ui/fields';
import { counted } from '../../../wording';
import type { Answer } from './use-answer';

interface NearMissesProps {
  misses: readonly NearMiss[];
  ticked: readonly NearMiss[];
  /** Of the rule as it now stands. */
  trial: Answer<RuleTrial>;
  onChange(ticked: NearMiss[]): void;
}

/** Lines that are like the example. Ticking one widens the rule to take it. */
export function NearMisses({ misses, ticked, trial, onChange }: NearMissesProps): ReactNode {
  // Until the new rule has been tried, the old one's result must not tick again what was just unticked.
  const [lastClicked, setLastClicked] = useState<NearMiss>();
  if (misses.length === 0) return null;
  const taken = new Set(trial.result?.taken.map(({ line }) => line));
  return (
    <fieldset className="near-misses">
      <legend>Are these the same prompt? Tick those that should go too.</legend>
      {misses.map((miss) => {
        const isTicked = ticked.includes(miss);
        const goesAnyway =
          !isTicked && !(trial.pending && miss === lastClicked) && miss.lines.every((line) => taken.has(line));
        return (
          <div key={miss.lines[0]} className="row">
            <Checkbox
              label={miss.text}
              title={miss.text}
              checked={isTicked || goesAnyway}
              disabled={goesAnyway}
              onChange={(on) => {
                setLastClicked(miss);
                onChange(on ? [...ticked, miss] : ticked.filter((other) => other !== miss));
              }}
            />
            <span className="field-note">
              {goesAnyway
                ? 'goes too'
                : miss.lines.length > 1
                  ? counted(miss.lines.length, 'time')
                  : `line ${miss.lines[0]! + 1}`}
            </span>
          </div>
        );
      })}
    </fieldset>
  );
}
