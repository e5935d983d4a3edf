import { FoldVertical, Palette, Pilcrow, Rows2, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { QueuedFile } from '../../../shared/ipc/queue';
import { useOptions } from '../../stores/options/store';
import { reviewOf, setEncoding, useReviews } from '../../stores/review/choices';
import { canShowScreen } from '../../stores/review/insight';
import { usePreview } from '../../stores/review/preview';
import type { Shown } from '../../stores/review/shown';
import { useRun } from '../../stores/run/store';
import { useShell } from '../../stores/window/store';
import { describeSize, folderOf } from '../../wording';
import { CommandButton } from '../commands/CommandButton';

export function FileHeader({ file }: { file: QueuedFile }): ReactNode {
  const shown = usePreview((preview) => preview.shown);
  const wasRead = usePreview((preview) => Boolean(preview.shown ?? preview.refusal));
  const facts = [describeSize(file.size), shown && describeLineEnds(shown), shown?.format.bom && 'BOM'];
  return (
    <div className="bar file-header">
      <div className="file-title" title={file.path}>
        <h1 className="truncate selectable">{file.name}</h1>
        <p className="truncate muted">
          {!file.refusal && facts.filter(Boolean).join(' · ')}
          <span className="file-folder">
            {!file.refusal && ' · '}
            {file.path ? folderOf(file.path) : 'Not a file on disk'}
          </span>
        </p>
      </div>
      {wasRead && <EncodingPicker id={file.id} inUse={shown?.format.encoding} />}
      {shown && (
        <>
          <span className="divider" />
          {canShowScreen(shown) && <CommandButton command="colours" icon={Palette} iconOnly />}
          <CommandButton command="blanks" icon={Pilcrow} iconOnly />
          <CommandButton command="inline" icon={Rows2} iconOnly />
          <CommandButton command="fold" icon={FoldVertical} iconOnly />
          <CommandButton command="find" icon={Search} iconOnly="Find" />
        </>
      )}
    </div>
  );
}

function describeLineEnds({ format, outcome }: Shown): string {
  const usual = format.lineEnd.toUpperCase();
  return 'summary' in outcome && outcome.summary.hasMixedLineEnds ? `Mixed line ends, mostly ${usual}` : usual;
}

function EncodingPicker({ id, inUse }: { id: number; inUse: string | undefined }): ReactNode {
  const encodings = useShell((shell) => shell.encodings);
  const chosen = useReviews((reviews) => reviewOf(id, reviews).encoding);
  const forAllFiles = useOptions((state) => state.options.encoding);
  const isSaving = useRun((run) => run.saving !== undefined);
  const detected = chosen || !inUse ? 'Detect' : `${inUse.toUpperCase()} (detected)`;
  return (
    <select
      className="input"
      aria-label="Encoding"
      title="The encoding that this file is read in"
      value={chosen ?? ''}
      disabled={isSaving}
      onChange={(event) => setEncoding(id, event.target.value || undefined)}
    >
      <option value="">{forAllFiles ? `${forAllFiles.toUpperCase()} (as started)` : detected}</option>
      {encodings.map((name) => (
        <option key={name} value={name}>
          {name.toUpperCase()}
        </option>
      ))}
    </select>
  );
}
