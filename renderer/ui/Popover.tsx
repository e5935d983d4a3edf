import './Popover.css';
import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';

export interface Point {
  x: number;
  y: number;
}

interface PopoverProps {
  label: string;
  /** Its top left corner, where there is room. */
  at: Point;
  onClose(): void;
  children: ReactNode;
}

const MARGIN = 8;

/** The place for a popover that a button opens. */
export function below(event: MouseEvent): Point {
  const { left, bottom } = event.currentTarget.getBoundingClientRect();
  return { x: left, y: bottom + 4 };
}

/**
 * A small panel that closes on Escape, or when a click or the focus goes outside, and hands the focus back. It is not modal,
 * since the browser would then restyle the whole page as it closes, and so hold up what was chosen in it.
 */
export function Popover({ label, at, onClose, children }: PopoverProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current!;
    const opener = document.activeElement as HTMLElement | null;
    dialog.showPopover();
    dialog.style.left = `${Math.max(MARGIN, Math.min(at.x, innerWidth - dialog.offsetWidth - MARGIN))}px`;
    dialog.style.top = `${Math.max(MARGIN, Math.min(at.y, innerHeight - dialog.offsetHeight - MARGIN))}px`;
    return () => {
      if (dialog.contains(document.activeElement)) opener?.focus({ preventScroll: true });
      dialog.hidePopover();
    };
  }, [at]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    // The dialog has no padding, so only the sheet that it spreads over the page is hit directly.
    addEventListener('pointerdown', ({ target }) => target === ref.current && onClose(), options);
    addEventListener('focusin', ({ target }) => ref.current?.contains(target as Node) || onClose(), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && onClose(), options);
    return () => listening.abort();
  }, [onClose]);

  return (
    <dialog ref={ref} className="popover" popover="manual" aria-label={label}>
      {children}
    </dialog>
  );
}

export interface MenuItem {
  label: string;
  /** Shown at the right: a key, or a count. */
  note?: string;
  disabled?: boolean;
  run(): void;
}

export function Menu({ groups, ...popover }: Omit<PopoverProps, 'children'> & { groups: MenuItem[][] }): ReactNode {
  function moveFocus(event: KeyboardEvent): void {
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const current = items.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next % items.length)?.focus();
  }

  return (
    <Popover {...popover}>
      <div className="menu" role="menu" tabIndex={-1} aria-label={popover.label} onKeyDown={moveFocus}>
        {groups.map((items, group) => (
          <div key={group} role="group">
            {items.map(({ label, note, disabled, run }) => (
              <button
                key={label}
                type="button"
                role="menuitem"
                disabled={disabled}
                onPointerMove={(event) => event.currentTarget.focus()}
                onClick={() => {
                  // The menu goes first, so that the action finds the focus where the user left it.
                  flushSync(() => popover.onClose());
                  run();
                }}
              >
                {label}
                <span className="muted">{note}</span>
              </button>
            ))}
          </div>
        ))}
      </div>
    </Popover>
  );
}
