import {
  Ban,
  Check,
  CircleAlert,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  FileDiff,
  Ruler,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { Outcome } from '../../../shared/runs/report';
import { baseName, counted, describeCounts, describeSize } from '../../wording';

interface Look {
  icon: LucideIcon;
  tone: 'accent' | 'success' | 'danger' | 'warning' | 'muted';
  /** Said by the icon, and in words to a screen reader. */
  state: string;
  detail: string;
}

interface FileRowProps {
  file: Pick<QueuedFile, 'name' | 'subfolder' | 'size' | 'path'>;
  outcome?: Outcome;
  /** The outcome has happened, and is not just a forecast. */
  isDone: boolean;
}

function lookOf({ file, outcome, isDone }: FileRowProps): Look {
  switch (outcome?.status) {
    case undefined:
      return { icon: CircleDashed, tone: 'muted', state: 'Not checked yet', detail: describeSize(file.size) };
    case 'changed': {
      const counts = describeCounts(outcome.summary.counts);
      if (!isDone) return { icon: FileDiff, tone: 'accent', state: 'To review', detail: counts };
      const backup = outcome.backup ? `Backup: ${baseName(outcome.backup)}` : 'No backup';
      return { icon: CircleCheck, tone: 'success', state: 'Saved', detail: `Saved. ${backup}. ${counts}` };
    }
    case 'unchanged':
      return {
        icon: Check,
        tone: 'muted',
        state: 'Unchanged',
        detail: file.size === 0 ? 'Empty' : 'Nothing to change',
      };
    case 'counted': {
      if (outcome.count === 0) return { icon: Check, tone: 'muted', state: 'Counted', detail: 'No long lines' };
      const detail = `${counted(outcome.count, 'long line')}, up to ${outcome.longest}`;
      return { icon: Ruler, tone: 'warning', state: 'Counted', detail };
    }
    case 'skipped':
      return { icon: isDone ? CircleMinus : Ban, tone: 'muted', state: 'Skipped', detail: outcome.message };
    case 'failed':
      return { icon: CircleAlert, tone: 'danger', state: 'Failed', detail: outcome.message };
  }
}

export const FILE_ROW_HEIGHT = 46;

/** A file and what has become of it, for the queue and for the summary. */
export function FileRow(props: FileRowProps): ReactNode {
  const { name, subfolder, path } = props.file;
  const { icon: Icon, tone, state, detail } = lookOf(props);
  return (
    <>
      <Icon className={`tone-${tone}`} role="img" aria-label={state} />
      <div className="file-row" title={`${path ?? name}\n${state}: ${detail}`}>
        <div className="truncate">
          <bdi className="file-row-name">{name}</bdi> <bdi className="muted">{subfolder}</bdi>
        </div>
        <div className="truncate muted">{detail}</div>
      </div>
    </>
  );
}
