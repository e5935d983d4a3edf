import './Dialog.css';
import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './Button';

interface DialogProps {
  title: string;
  /** Called for Escape and the close button. The dialog stays until it is no longer rendered. */
  onClose(): void;
  size?: 'small' | 'medium' | 'large' | 'wide';
  /** The buttons at the foot, the main one last. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A modal dialog, open while it is rendered. The focus starts on the element marked `data-autofocus`. */
export function Dialog({ title, onClose, size = 'small', actions, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing hands the focus back to where it was.
    return () => dialog.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={`dialog dialog-${size}`}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
    >
      <div className="dialog-title">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label="Close dialog" onClick={onClose} />
      </div>
      <div className="dialog-body">{children}</div>
      {actions && <div className="dialog-actions">{actions}</div>}
    </dialog>
  );
}
