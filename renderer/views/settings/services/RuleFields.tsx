import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Rule, Service, SkipRule } from '../../../../shared/engine';
import { holdsSeparator, ruleText } from '../../../../shared/settings/check';
import { convertRule } from '../../../../shared/settings/edit';
import { SKIP_COUNT_RANGE } from '../../../../shared/settings/rules';
import { openSettings } from '../../../stores/settings/navigation';
import { useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { NumberField, SelectField } from '../../../ui/fields';
import { LongTextField } from '../forms/LongTextField';
import { Expression } from '../learning/Expression';

const KINDS: Record<Rule['kind'], { label: string; effect: string }> = {
  skip: { label: 'Skip: a line with this text', effect: 'The whole line goes.' },
  pattern: { label: 'Pattern: a prompt that varies', effect: 'Marked parts may vary. Only the prompt goes.' },
  weak: {
    label: 'Weak pattern: a prompt that could be real text',
    effect: 'It goes only if the file shows other signs of this service.',
  },
  banner: { label: 'Banner: a line repeated after a prompt', effect: 'It goes only where it follows a prompt.' },
};
const TEXT_HINT = 'Capitals and leading blanks count.';
const PATTERN_HINT = 'It is matched at the start of a line; \\d+ is any number. Text after the match stays.';

interface RuleFieldsProps {
  service: Service;
  rule: Rule;
  problem?: string;
  onChange(rule: Rule): void;
}

export function RuleFields({ service, rule, problem, onChange }: RuleFieldsProps): ReactNode {
  const separator = useSettings((state) => state.draft.separator);
  const text = ruleText(rule);
  const convert = (kind: Rule['kind']): void =>
    onChange(
      convertRule(
        rule,
        kind,
        service.rules.filter((other) => other !== rule),
      ),
    );

  const input = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (input.current?.value === '') input.current.focus();
  }, []);

  // Whoever is writing a rule goes on seeing its text, whichever kind it becomes.
  const [isBeingWritten] = useState(rule.kind === 'skip' || text === '');
  const textField = (
    <LongTextField
      ref={input}
      label={rule.kind !== 'skip' ? 'Pattern' : service.fullLine ? 'The line is' : 'The line starts with'}
      hint={rule.kind === 'skip' ? TEXT_HINT : PATTERN_HINT}
      // A field that has not been filled in yet is no mistake.
      problem={text === '' ? undefined : problem}
      value={text}
      onChange={(typed) => onChange(rule.kind === 'skip' ? { ...rule, text: typed } : { ...rule, source: typed })}
    />
  );

  return (
    <>
      <SelectField
        label="Kind"
        hint={KINDS[rule.kind].effect}
        value={rule.kind}
        options={Object.entries(KINDS).map(([value, { label }]) => ({ value: value as Rule['kind'], label }))}
        onChange={convert}
      />
      {rule.kind === 'skip' ? (
        textField
      ) : (
        <Expression startsOpen={isBeingWritten} hasProblem={Boolean(problem)}>
          {textField}
        </Expression>
      )}
      {holdsSeparator(rule, separator) && (
        <div className="row settings-buttons">
          <Button onClick={() => convert('pattern')}>Make it a pattern</Button>
          <Button onClick={() => openSettings('general')}>Change the separator</Button>
        </div>
      )}
      {rule.kind === 'skip' && <SkipCounts rule={rule} fullLine={service.fullLine} onChange={onChange} />}
    </>
  );
}

function SkipCounts(props: { rule: SkipRule; fullLine: boolean; onChange(rule: Rule): void }): ReactNode {
  const { rule, fullLine, onChange } = props;
  // As in the file, the second count follows the first until it is set apart.
  const setLinesAfter = (linesAfter: number): void =>
    onChange({
      ...rule,
      linesAfter,
      ...(rule.linesAfter === rule.linesAfterPartial && { linesAfterPartial: linesAfter }),
    });
  return (
    <fieldset className="skip-counts">
      <legend>Also remove</legend>
      <NumberField
        inline
        {...SKIP_COUNT_RANGE}
        label="Blank lines before it, at most"
        value={rule.blanksBefore}
        onChange={(blanksBefore) => onChange({ ...rule, blanksBefore })}
      />
      <NumberField
        inline
        {...SKIP_COUNT_RANGE}
        label="Lines after it, blank or not"
        value={rule.linesAfter}
        onChange={setLinesAfter}
      />
      {!fullLine && (
        <NumberField
          inline
          {...SKIP_COUNT_RANGE}
          label="Lines after it, if the line is longer"
          value={rule.linesAfterPartial}
          onChange={(linesAfterPartial) => onChange({ ...rule, linesAfterPartial })}
        />
      )}
    </fieldset>
  );
}
