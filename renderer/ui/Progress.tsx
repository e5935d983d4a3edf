import './Progress.css';
import type { ReactNode } from 'react';
import type { RunProgress } from '../../shared/runs/questions';
import { Button } from './Button';

interface ProgressProps {
  label: string;
  /** Left out while the total is unknown. */
  progress?: RunProgress;
  onCancel(): void;
}

export function Progress({ label, progress, onCancel }: ProgressProps): ReactNode {
  return (
    <div className="progress">
      <div>
        <div>{label}</div>
        <progress aria-label={label} value={progress?.bytesDone} max={progress?.bytesTotal || undefined} />
      </div>
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
