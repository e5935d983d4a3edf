import { useState, type ReactNode } from 'react';
import { override, useOptions } from '../../stores/options/store';
import type { Shown } from '../../stores/review/shown';
import { useRun } from '../../stores/run/store';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';

/** What the engine has to say about the file as a whole, with the switch that answers it. */
export function Notices({ shown: { id, outcome, unencodable } }: { shown: Shown }): ReactNode {
  const stripsPages = useOptions((state) => state.settings.stripPages);
  const isSaving = useRun((run) => run.saving !== undefined);
  const [keepsHeadsIn, setKeepsHeadsIn] = useState<number>();
  if (outcome.status === 'counted') return null;
  const { notices, hasRunningHeads } = outcome.summary;
  return (
    <>
      {unencodable && (
        <Notice
          banner
          tone="danger"
          actions={
            <Button disabled={isSaving} onClick={() => override({ toUtf8: true })}>
              Convert to UTF-8
            </Button>
          }
        >
          {unencodable}
        </Notice>
      )}
      {notices.length > 0 && <Notice banner>{notices.join('\n')}</Notice>}
      {hasRunningHeads && !stripsPages && keepsHeadsIn !== id && (
        <Notice
          banner
          actions={
            <>
              <Button disabled={isSaving} onClick={() => override({ stripPages: true })}>
                Strip them
              </Button>
              <Button variant="quiet" onClick={() => setKeepsHeadsIn(id)}>
                Keep them
              </Button>
            </>
          }
        >
          This file repeats heads or feet on its pages.
        </Notice>
      )}
    </>
  );
}
