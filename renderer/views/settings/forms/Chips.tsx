import { X } from 'lucide-react';
import { useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';

interface ChipsProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  items: readonly string[];
  onChange(items: string[]): void;
  /** Turns what was typed into items. By default it is one. */
  split?(typed: string): string[];
}

/**
 * A list of short words. Enter, or leaving the field, adds what was typed. The list is one stop for Tab: the arrow keys
 * go from the field to the items.
 */
export function Chips({ items, onChange, split = (typed) => [typed], ...input }: ChipsProps): ReactNode {
  const [typed, setTyped] = useState('');
  const box = useRef<HTMLDivElement>(null);

  function add(): void {
    if (typed.trim() !== '') onChange([...new Set([...items, ...split(typed.trim())])]);
    setTyped('');
  }

  function remove(at: number): void {
    onChange(items.toSpliced(at, 1));
    box.current?.querySelector('input')?.focus();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, at: number): void {
    const inField = at === items.length;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (inField && event.key === 'Enter') add();
    else if (inField && typed !== '') return;
    else if (step) box.current?.querySelectorAll<HTMLElement>('button, input')[at + step]?.focus();
    else if (event.repeat || items.length === 0) return;
    else if (event.key === 'Backspace' || (event.key === 'Delete' && !inField)) remove(Math.min(at, items.length - 1));
  }

  return (
    <div ref={box} className="input chips">
      {items.map((item, at) => (
        <span key={at} className="chip">
          <code>{item}</code>
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Remove ${item}`}
            onClick={() => remove(at)}
            onKeyDown={(event) => onKeyDown(event, at)}
          >
            <X aria-hidden />
          </button>
        </span>
      ))}
      <input
        {...input}
        placeholder="Add…"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => onKeyDown(event, items.length)}
        onBlur={add}
      />
    </div>
  );
}
