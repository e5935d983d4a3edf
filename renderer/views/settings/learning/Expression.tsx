import { useState, type ReactNode } from 'react';

interface ExpressionProps {
  startsOpen?: boolean;
  /** A fault in it must not be folded away. */
  hasProblem: boolean;
  children: ReactNode;
}

/** Folds a rule's regular expression away, for those who want it. */
export function Expression({ startsOpen = false, hasProblem, children }: ExpressionProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details className="expression" open={isOpen || hasProblem} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Regular expression</summary>
      <div>{children}</div>
    </details>
  );
}
