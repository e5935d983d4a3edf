import { Ban, CircleAlert, CircleCheck, File, HardDrive, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { QueuedFile, Saved } from '../../../shared/ipc/queue';
import { MAX_DIFF_BYTES, type Outcome } from '../../../shared/runs/report';
import { canBeCleanedAnyway } from '../../stores/queue/scanning';
import { useQueue } from '../../stores/queue/store';
import { reviewOf, setChoices, useReviews } from '../../stores/review/choices';
import { isTooLargeToShow, usePreview } from '../../stores/review/preview';
import { Button } from '../../ui/Button';
import { useLasting } from '../../ui/use-lasting';
import { counted, describeCounts, describeSize } from '../../wording';
import { CommandButton } from '../commands/CommandButton';

interface PlaceholderProps {
  title: string;
  icon?: LucideIcon;
  tone?: 'success' | 'danger' | 'muted';
  /** Appears only if the wait is long enough to notice. */
  isWaiting?: boolean;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Placeholder({
  title,
  icon: Icon,
  tone = 'muted',
  isWaiting,
  actions,
  children,
}: PlaceholderProps): ReactNode {
  const hasLasted = useLasting(isWaiting ?? false);
  if (isWaiting && !hasLasted) return <div className="placeholder" />;
  return (
    <div key={title} className={isWaiting ? 'placeholder placeholder-waiting' : 'placeholder'} role="status">
      {Icon && <Icon className={`tone-${tone}`} aria-hidden />}
      <h2>{title}</h2>
      {children && <p className="muted selectable">{children}</p>}
      {actions && <div className="row placeholder-actions">{actions}</div>}
    </div>
  );
}

/** Says why a file has no diff, and what can be done. */
export function NoDiff({ file }: { file: QueuedFile }): ReactNode {
  const preview = usePreview();
  const result = useQueue((queue) => queue.results.get(file.id));
  const forecast = useQueue((queue) => queue.forecasts.get(file.id));
  const { choices, fingerprint } = useReviews((reviews) => reviewOf(file.id, reviews));
  const refusal = file.refusal ?? preview.refusal;
  const showInFolder = file.path && <CommandButton command="showInFolder" />;

  if (result?.status === 'changed') return <SavedFile saved={result} />;
  if (isTooLargeToShow(preview, file)) {
    return (
      <Placeholder icon={HardDrive} title="Too large for a diff">
        A file over {MAX_DIFF_BYTES / 2 ** 20} MB is cleaned as a stream, without a preview. This one is{' '}
        {describeSize(file.size)}.{'\n'}
        {describeForecast(forecast)}
      </Placeholder>
    );
  }
  if (refusal?.status === 'skipped') {
    return (
      <Placeholder
        icon={Ban}
        title="This file is skipped"
        actions={
          <>
            {canBeCleanedAnyway(file) && <CommandButton command="cleanAnyway" />}
            {showInFolder}
          </>
        }
      >
        {refusal.message}
      </Placeholder>
    );
  }
  if (refusal) {
    const isAudit = refusal.reason === 'audit';
    const actions = (
      <>
        {!isAudit && !file.refusal && file.path && <CommandButton command="reload">Try again</CommandButton>}
        {fingerprint && choices.length > 0 && (
          <Button onClick={() => setChoices({ id: file.id, fingerprint }, [])}>Try without my choices</Button>
        )}
        {isAudit && showInFolder}
      </>
    );
    return (
      <Placeholder
        icon={CircleAlert}
        tone="danger"
        title={isAudit ? 'Cleaning would lose words, so this file is not saved' : 'This file cannot be cleaned'}
        actions={actions}
      >
        {refusal.message}
      </Placeholder>
    );
  }
  if (preview.shown)
    return (
      <Placeholder icon={File} title="This file is empty">
        There is nothing to clean.
      </Placeholder>
    );
  return <Placeholder isWaiting title="Cleaning…" />;
}

function SavedFile({ saved: { summary, backup, output, isCopy } }: { saved: Saved }): ReactNode {
  const place = output
    ? `It is in ${output}. The original was not touched.`
    : backup
      ? `The original is kept as ${backup}`
      : 'No backup was kept.';
  const actions = (
    <>
      {(backup ?? output) && (
        <>
          <CommandButton command="compare" />
          <CommandButton command="undoSave" />
        </>
      )}
      <CommandButton command="reviewAgain" />
      <CommandButton command="showInFolder" />
    </>
  );
  return (
    <Placeholder icon={CircleCheck} tone="success" title="Saved" actions={actions}>
      {isCopy ? 'It needed no change' : describeCounts(summary.counts)}.{'\n'}
      {place}
    </Placeholder>
  );
}

function describeForecast(forecast: Outcome | undefined): string {
  if (!forecast) return '';
  if (forecast.status === 'changed') return `Saving it would change: ${describeCounts(forecast.summary.counts)}.`;
  if (forecast.status === 'counted') return `It has ${counted(forecast.count, 'long line')}.`;
  return forecast.status === 'unchanged' ? 'It needs no change.' : forecast.message;
}
