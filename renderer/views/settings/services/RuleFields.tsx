import { useEffect, useRef, type ReactNode } from 'react';
import type { Rule, Service, SkipRule } from '../../../../shared/engine';
import { holdsSeparator, ruleText } from '../../../../shared/settings/check';
import { convertRule } from '../../../../shared/settings/edit';
import { SKIP_COUNT_RANGE } from '../../../../shared/settings/rules';
import { openSettings } from '../../../stores/settings/navigation';
import { useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { NumberField, SelectField } from '../../../ui/fields';
import { LongTextField } from '../forms/LongTextField';

const KINDS: Record<Rule['kind'], { label: string; hint: string }> = {
  skip: { label: 'Skip: a line with this text', hint: 'The whole line goes. Capitals and leading blanks count.' },
  pattern: {
    label: 'Pattern: a prompt that varies',
    hint: 'A regular expression for the start of a line; \\d+ is any number. Text after the match stays.',
  },
  weak: {
    label: 'Weak pattern: a prompt that could be real text',
    hint: 'A regular expression. The match goes only if the file shows other signs of this service.',
  },
  banner: {
    label: 'Banner: a line repeated after a prompt',
    hint: 'A regular expression. The match goes only where it follows a prompt.',
  },
};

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

  return (
    <>
      <SelectField
        label="Kind"
        value={rule.kind}
        options={Object.entries(KINDS).map(([value, { label }]) => ({ value: value as Rule['kind'], label }))}
        onChange={convert}
      />
      <LongTextField
        ref={input}
        label={rule.kind !== 'skip' ? 'Pattern' : service.fullLine ? 'The line is' : 'The line starts with'}
        hint={KINDS[rule.kind].hint}
        // A field that has not been filled in yet is no mistake.
        problem={text === '' ? undefined : problem}
        value={text}
        onChange={(typed) => onChange(rule.kind === 'skip' ? { ...rule, text: typed } : { ...rule, source: typed })}
      />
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
