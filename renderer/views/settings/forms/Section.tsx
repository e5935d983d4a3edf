import './forms.css';
import type { ReactNode } from 'react';

interface SectionProps {
  title?: string;
  /** Buttons beside the title. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <div className="settings-section">
      {title && (
        <div className="settings-section-title">
          <h3 className="spacer">{title}</h3>
          {actions}
        </div>
      )}
      {children}
    </div>
  );
}
