import { useState, type ComponentProps, type ReactNode } from 'react';
import { TextField } from '../../../ui/fields';

type Props = ComponentProps<typeof TextField> & { check(text: string): string | undefined };

/** Reports only trimmed text that passes `check`; anything else is explained, and dropped when the focus leaves. */
export function CheckedTextField({ value, check, onChange, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      {...rest}
      value={typed ?? value}
      problem={typed === undefined ? undefined : check(typed.trim())}
      onBlur={() => setTyped(undefined)}
      onChange={(text) => {
        setTyped(text);
        if (!check(text.trim())) onChange(text.trim());
      }}
    />
  );
}
