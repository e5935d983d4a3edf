import {
  Ban,
  Check,
  CircleAlert,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  FileDiff,
  Ruler,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { DoubtKind } from '../../../shared/engine';
import type { QueuedFile, Result } from '../../../shared/ipc/queue';
import type { Outcome } from '../../../shared/runs/report';
import { worstOf } from '../../stores/queue/states';
import { baseName, counted, describeCounts, describeSize } from '../../wording';

interface Look {
  icon: LucideIcon;
  tone: 'accent' | 'success' | 'danger' | 'warning' | 'muted';
  /** Said by the icon, and in words to a screen reader. */
  state: string;
  detail: string;
  /** For the tooltip. */
  more?: string;
  /** Of doubts. */
  count?: number;
}

/** Short enough for a row. */
const DOUBT_NAMES: Record<DoubtKind, string> = {
  erased: 'Codes erased words',
  removal: 'Real text may be gone',
  screen: 'A screen was dropped',
  binary: 'Binary bytes inside',
  encoding: 'Code page guessed',
  rhythm: 'Unknown prompt removed',
  'close-call': 'May be layout',
  prompt: 'A prompt may be left',
};

interface FileRowProps {
  file: Pick<QueuedFile, 'name' | 'subfolder' | 'size' | 'path'>;
  outcome?: Outcome | Result;
  /** The outcome has happened, and is not just a forecast. */
  isDone: boolean;
  /** It has changed since choices were made in it. */
  isOutdated?: boolean;
  /** It goes to an output folder even if it needs no change. */
  willBeCopied?: boolean;
}

function lookOfDoubts({ outcome, isDone, isOutdated }: FileRowProps): Look | undefined {
  if (isDone) return undefined;
  const look = { icon: TriangleAlert, tone: 'warning', state: 'Has doubts' } as const;
  if (isOutdated) return { ...look, detail: 'Changed since your choices' };
  const doubts = outcome && 'summary' in outcome && 'doubts' in outcome.summary ? outcome.summary.doubts : [];
  const worst = worstOf(doubts);
  return worst && { ...look, detail: DOUBT_NAMES[worst.kind], more: worst.message, count: doubts.length };
}

function lookOf({ file, outcome, isDone, willBeCopied }: FileRowProps): Look {
  switch (outcome?.status) {
    case undefined:
      return { icon: CircleDashed, tone: 'muted', state: 'Not checked yet', detail: describeSize(file.size) };
    case 'changed': {
      const counts =
        'isCopy' in outcome && outcome.isCopy ? 'It needed no change' : describeCounts(outcome.summary.counts);
      if (!isDone) return { icon: FileDiff, tone: 'accent', state: 'To review', detail: counts };
      const backup = outcome.output ? '' : outcome.backup ? `Backup: ${baseName(outcome.backup)}. ` : 'No backup. ';
      return { icon: CircleCheck, tone: 'success', state: 'Saved', detail: `Saved. ${backup}${counts}` };
    }
    case 'unchanged':
      return {
        icon: Check,
        tone: 'muted',
        state: 'Unchanged',
        detail: willBeCopied ? 'To be copied as it is' : file.size === 0 ? 'Empty' : 'Nothing to change',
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
  const { icon: Icon, tone, state, detail, more, count } = lookOfDoubts(props) ?? lookOf(props);
  return (
    <>
      <Icon className={`tone-${tone}`} role="img" aria-label={state} />
      <div className="file-row" title={`${path ?? name}\n${state}: ${more ?? detail}`}>
        <div className="truncate">
          <bdi className="file-row-name">{name}</bdi> <bdi className="muted">{subfolder}</bdi>
        </div>
        <div className="truncate muted">{detail}</div>
      </div>
      {count !== undefined && count > 1 && (
        <span className="badge doubt-count" title={counted(count, 'doubt')}>
          {count}
        </span>
      )}
    </>
  );
}
