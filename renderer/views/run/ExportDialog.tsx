import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/ipc/errors';
import type { PageFormat } from '../../../shared/ipc/export';
import type { QueuedFile } from '../../../shared/ipc/queue';
import { request } from '../../bridge';
import { closeDialog } from '../../stores/messages/dialogs';
import { showError } from '../../stores/messages/toasts';
import { useOptions } from '../../stores/options/store';
import { stateOf } from '../../stores/queue/states';
import { useQueue } from '../../stores/queue/store';
import { isFiltered, selectedFiles, shownFiles } from '../../stores/queue/triage';
import { asReviewed } from '../../stores/review/preview';
import { exportFiles, saveAs } from '../../stores/run/copies';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Segmented } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import { counted } from '../../wording';

const FORMATS: { value: PageFormat; label: string }[] = [
  { value: 'html', label: 'HTML' },
  { value: 'markdown', label: 'Markdown' },
];

interface Page {
  format: PageFormat;
  page?: string;
  isPartial?: boolean;
  problem?: string;
}

function usePage(file: QueuedFile | undefined, format: PageFormat): Page | undefined {
  const options = useOptions((state) => state.options);
  const [page, setPage] = useState<Page>();
  useEffect(() => {
    let isWanted = true;
    const made = file
      ? request('export:preview', asReviewed(file), options, format)
      : Promise.reject('No file is on show.');
    void made
      .catch((error) => ({ problem: messageOf(error) }))
      .then((reply) => isWanted && setPage({ format, ...reply }));
    return () => void (isWanted = false);
  }, [file, format, options]);
  return page?.format === format ? page : undefined;
}

/** The selected files if there are several, and else all that the list shows; but none that is skipped. */
function filesToExport(): { files: QueuedFile[]; label: string } {
  const selected = selectedFiles();
  const isExportable = (file: QueuedFile): boolean =>
    file.path !== undefined && !file.refusal && stateOf(useQueue.getState(), file) !== 'skipped';
  const files = (selected.length > 1 ? selected : shownFiles()).filter(isExportable);
  const which = selected.length > 1 ? 'selected file' : isFiltered() ? 'shown file' : 'file';
  return { files, label: `Export ${counted(files.length, which)} to a folder…` };
}

/** Shows the current file as a page, and writes it or many. */
export function ExportDialog(): ReactNode {
  const file = useQueue((queue) => queue.current);
  const [format, setFormat] = useState<PageFormat>('html');
  const [many] = useState(filesToExport);
  const shown = usePage(file, format);

  function exportOne(): void {
    closeDialog();
    saveAs(format).catch(showError);
  }

  return (
    <Dialog
      title="Export"
      size="large"
      onClose={closeDialog}
      actions={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          {many.files.some((each) => each !== file) && (
            <Button onClick={() => exportFiles(many.files, format, closeDialog).catch(showError)}>{many.label}</Button>
          )}
          <Button variant="primary" disabled={shown?.page === undefined} onClick={exportOne}>
            Export this file…
          </Button>
        </>
      }
    >
      <div className="row">
        <Segmented<PageFormat> label="Format" value={format} options={FORMATS} onChange={setFormat} />
        <p className="truncate muted">{file?.name}, with your choices and edits</p>
      </div>
      {shown?.isPartial && <Notice>Only the beginning is shown here. The export has all of it.</Notice>}
      <Preview shown={shown} />
    </Dialog>
  );
}

function Preview({ shown }: { shown: Page | undefined }): ReactNode {
  if (shown?.page === undefined)
    return (
      <div className="export-preview muted selectable" role="status">
        {shown?.problem ?? 'Making the page…'}
      </div>
    );
  if (shown.format === 'markdown')
    return <textarea className="export-preview mono" aria-label="Preview" readOnly value={shown.page} />;
  // Left as they are, a frame's own links would lead to the window's page.
  const page = shown.page.replaceAll('<a href="#', '<a href="about:srcdoc#');
  return <iframe className="export-preview" title="Preview" sandbox="" srcDoc={page} />;
}
