import './Toasts.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useToast } from '../stores/messages/toasts';
import { IconButton } from '../ui/Button';
import { Notice } from '../ui/Notice';

export function Toasts(): ReactNode {
  const { toast } = useToast();
  return (
    <div className="toasts" aria-live="polite">
      {toast && (
        <Notice tone={toast.tone} actions={<IconButton icon={X} label="Dismiss" onClick={() => dismiss(toast)} />}>
          {toast.text}
        </Notice>
      )}
    </div>
  );
}
