import type { ReactNode } from 'react';
import { savingProblem } from '../../../shared/settings/check';
import { showService, useNavigation } from '../../stores/settings/navigation';
import { discardEdits, saveEdits, useSettings } from '../../stores/settings/store';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';

export function SaveBar(): ReactNode {
  const { draft, dirty, saving, clashes, checkPattern } = useSettings();
  const shown = useNavigation();
  const problem = dirty ? savingProblem(draft, checkPattern) : undefined;
  // The rule's own form already says what is wrong with it.
  const explainedAbove =
    problem?.service && shown.page === 'services' && problem.service === shown.service && problem.rule === shown.rule;

  return (
    <div className="settings-foot">
      {clashes.length > 0 && (
        <Notice tone="warning">
          Also edited in the file meanwhile: {clashes.join(', ')}. Save keeps your version; Discard takes the file’s.
        </Notice>
      )}
      {problem && !explainedAbove && (
        <Notice
          tone="danger"
          actions={problem.service && <Button onClick={() => showService(problem.service, problem.rule)}>Show</Button>}
        >
          {problem.message}
        </Notice>
      )}
      <div className="row">
        <output className="muted spacer truncate">
          {explainedAbove ? 'A rule is not finished' : dirty ? 'Unsaved edits' : 'No unsaved edits'}
        </output>
        <Button disabled={!dirty} onClick={discardEdits}>
          Discard
        </Button>
        <Button variant="primary" disabled={!dirty || saving || Boolean(problem)} onClick={() => void saveEdits()}>
          Save settings
        </Button>
      </div>
    </div>
  );
}
