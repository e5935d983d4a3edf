import type { ReactNode, Ref } from 'react';
import { Field } from '../../../ui/fields';

interface LongTextFieldProps {
  label: string;
  hint: string;
  problem?: string;
  value: string;
  onChange(value: string): void;
  ref?: Ref<HTMLTextAreaElement>;
}

/** One line of text that folds, so that a long pattern is seen whole. Of several pasted lines the first is taken. */
export function LongTextField({ value, onChange, ref, ...labelled }: LongTextFieldProps): ReactNode {
  return (
    <Field {...labelled}>
      {(control) => (
        <div className="long-text mono" data-text={value}>
          <textarea
            {...{ ref, value, ...control }}
            className="input"
            rows={1}
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
            onChange={(event) => onChange(/[^\r\n]+/.exec(event.target.value)?.[0] ?? '')}
          />
        </div>
      )}
    </Field>
  );
}
