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

/** A small panel that closes on Escape or a click outside. Being modal, it keeps the focus and hands it back. */
export function Popover({ label, at, onClose, children }: PopoverProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.style.left = `${Math.max(MARGIN, Math.min(at.x, innerWidth - dialog.offsetWidth - MARGIN))}px`;
    dialog.style.top = `${Math.max(MARGIN, Math.min(at.y, innerHeight - dialog.offsetHeight - MARGIN))}px`;
    return () => dialog.close();
  }, [at]);

  useLayoutEffect(() => {
    // The dialog has no padding, so only its backdrop is hit directly.
    const closeIfOutside = (event: Event): unknown => event.target === ref.current && onClose();
    window.addEventListener('pointerdown', closeIfOutside);
    return () => window.removeEventListener('pointerdown', closeIfOutside);
  }, [onClose]);

  return (
    <dialog ref={ref} className="popover" aria-label={label} onCancel={onClose}>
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
