import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { WorkOffer } from '../../../shared/ipc/work';
import { ask } from '../../stores/messages/dialogs';
import { showError } from '../../stores/messages/toasts';
import { setFilters } from '../../stores/queue/scanning';
import { useQueue } from '../../stores/queue/store';
import { discardWork, resumeWork, useWork } from '../../stores/run/work';
import { Button, IconButton } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { baseName, counted, figure } from '../../wording';

function nameOf({ paths: [first = '', ...others] }: WorkOffer): string {
  return baseName(first) + (others.length > 0 ? ` and ${figure(others.length)} more` : '');
}

function progressOf({ files, left, lastUsed }: WorkOffer): string {
  const day = new Date(lastUsed).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return `${left === 0 ? `${counted(files, 'file')}, all done` : `${figure(left)} of ${counted(files, 'file')} left`} · ${day}`;
}

async function discardAfterAsking(offer: WorkOffer): Promise<void> {
  const text =
    'It will be forgotten which files you saved or skipped. No file is changed, and your choices in each are kept.';
  const isHalfDone = offer.decided > 0 && offer.left > 0;
  if (!isHalfDone || (await ask({ title: `Forget the work on ${nameOf(offer)}?`, text, yes: 'Forget it' })))
    await discardWork(offer);
}

/** The queues of earlier sessions, for the empty desk. */
export function WorkOffers(): ReactNode {
  const offers = useWork((work) => work.offers);
  if (offers.length === 0) return null;
  return (
    <section className="work-offers">
      <h2 className="muted">Where you left off</h2>
      <ul aria-label="Where you left off">
        {offers.map((offer) => (
          <li key={offer.key} title={offer.paths.slice(0, 10).join('\n')}>
            <div className="file-row">
              <div className="truncate file-row-name">{nameOf(offer)}</div>
              <div className="truncate muted">{progressOf(offer)}</div>
            </div>
            <Button onClick={() => resumeWork(offer).catch(showError)}>Go on</Button>
            <IconButton
              icon={Trash2}
              label="Forget this work"
              onClick={() => discardAfterAsking(offer).catch(showError)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What there is to know of a folder that has just been opened. */
export function QueueBanners(): ReactNode {
  const filesBelow = useQueue((queue) => queue.filesBelow);
  const hasFiles = useQueue((queue) => queue.files.length > 0);
  const isUntouched = useQueue((queue) => queue.results.size === 0);
  const offer = useWork(({ offers }) => offers.find((each) => each.isOfOpenFiles && each.decided > 0 && each.left > 0));
  const [declined, setDeclined] = useState<string>();

  if (offer && isUntouched && offer.key !== declined) {
    const actions = (
      <>
        <Button onClick={() => resumeWork(offer).catch(showError)}>Go on</Button>
        <Button variant="quiet" onClick={() => setDeclined(offer.key)}>
          Start afresh
        </Button>
      </>
    );
    return (
      <Notice banner actions={actions}>
        You have worked on {nameOf(offer)} before: {progressOf(offer)}
      </Notice>
    );
  }
  if (filesBelow === 0) return null;
  const actions = (
    <>
      <Button onClick={() => setFilters({ recursive: true })}>Include them</Button>
      <Button variant="quiet" onClick={() => useQueue.setState({ filesBelow: 0 })}>
        Leave them out
      </Button>
    </>
  );
  return (
    <Notice banner actions={actions}>
      {counted(filesBelow, hasFiles ? 'more file' : 'file')} {filesBelow === 1 ? 'lies' : 'lie'} in subfolders.
    </Notice>
  );
}
