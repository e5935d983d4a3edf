import './Notice.css';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

type Tone = keyof typeof ICONS;

interface NoticeProps {
  tone?: Tone;
  /** Spans its container from edge to edge, as above the diff. */
  banner?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', banner, actions, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      className={`notice notice-${tone} ${banner ? 'notice-banner' : ''}`}
      role={tone === 'danger' ? 'alert' : 'status'}
    >
      <Icon aria-hidden />
      <div className="notice-text selectable">{children}</div>
      {actions}
    </div>
  );
}
