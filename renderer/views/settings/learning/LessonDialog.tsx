import { useState, type ReactNode } from 'react';
import type { Suggestion } from '../../../../shared/engine';
import { allServices, serviceName } from '../../../../shared/settings';
import { serviceNameProblem } from '../../../../shared/settings/check';
import { addRule, freeServiceName } from '../../../../shared/settings/edit';
import { sameName } from '../../../../shared/settings/ini-document';
import { findService } from '../../../../shared/settings/services';
import { setService, useOpenCapture } from '../../../stores/review/open-capture';
import { endLesson, type Lesson } from '../../../stores/settings/lesson';
import { showService } from '../../../stores/settings/navigation';
import { editSettings, saveEdits, useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { SelectField, TextField } from '../../../ui/fields';
import { Notice } from '../../../ui/Notice';
import { OfferCard, type Offer } from './OfferCard';
import { useAnswer } from './use-answer';

const NEW_SERVICE = '';

export function LessonDialog({ lesson }: { lesson: Lesson }): ReactNode {
  const { result, error, pending } = useAnswer(lesson.ask);
  if (!pending && result?.length) return <Offers title={lesson.title} suggestions={result} />;
  return (
    <Dialog
      title={lesson.title}
      onClose={endLesson}
      size="medium"
      actions={<Button onClick={endLesson}>{pending ? 'Cancel' : 'Close'}</Button>}
    >
      <output>{pending ? 'Reading the file…' : (error ?? lesson.nothingFound)}</output>
    </Dialog>
  );
}

function Offers({ title, suggestions }: { title: string; suggestions: Suggestion[] }): ReactNode {
  const { draft, dirty, errors } = useSettings();
  const services = allServices(draft);
  const inUse = useOpenCapture()?.options.service ?? 'Auto';
  const [offers, setOffers] = useState<Offer[]>(() =>
    suggestions.map((each, at) => ({ ...each, chosen: at === 0, works: true })),
  );
  const [target, setTarget] = useState(findService(services, inUse)?.name ?? NEW_SERVICE);
  const [newName, setNewName] = useState(() => freeServiceName(draft, 'My board'));

  const name = target || newName.trim();
  const nameProblem = target === NEW_SERVICE ? serviceNameProblem(draft, name) : undefined;
  const chosen = offers.filter((offer) => offer.chosen);
  const ready = chosen.length > 0 && chosen.every((offer) => offer.works) && !nameProblem && errors.length === 0;

  function add(): void {
    editSettings((settings) => chosen.reduce((sum, { rule }) => addRule(sum, name, rule), settings));
    // Auto, since another service's prompts may be going from this file already.
    if (!sameName(inUse, name) && serviceName(draft, inUse) !== 'Auto') setService('Auto');
    endLesson();
  }

  function addAndEdit(): void {
    const firstAdded = findService(services, name)?.rules.length ?? 0;
    add();
    showService(name, firstAdded);
  }

  function addAndSave(): void {
    add();
    void saveEdits();
  }

  // Saving from here would also save edits that the user cannot see, so with those it is left to the panel.
  const actions = (
    <>
      <Button onClick={endLesson}>Cancel</Button>
      <Button variant={dirty ? 'primary' : 'normal'} disabled={!ready} onClick={addAndEdit}>
        Try it first
      </Button>
      {!dirty && (
        <Button variant="primary" disabled={!ready} onClick={addAndSave}>
          {chosen.length > 1 ? 'Save rules' : 'Save rule'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={title} onClose={endLesson} size="medium" actions={actions}>
      <div className="lesson-target">
        <SelectField
          label="Add to"
          value={target}
          options={[
            { value: NEW_SERVICE, label: 'A new service' },
            ...services.map((each) => ({ value: each.name, label: each.name })),
          ]}
          onChange={setTarget}
        />
        {target === NEW_SERVICE && (
          <TextField
            label="Name of the board"
            data-autofocus
            value={newName}
            problem={nameProblem}
            onChange={setNewName}
            onFocus={(event) => event.target.select()}
            onKeyDown={(event) => event.key === 'Enter' && ready && (dirty ? addAndEdit : addAndSave)()}
          />
        )}
      </div>
      {!['', 'Auto', name].some((applying) => sameName(applying, draft.service)) && (
        <Notice>
          Your default service is {draft.service}, so choose Auto or this service for the board’s captures.
        </Notice>
      )}
      {offers.map((offer, at) => (
        <OfferCard
          key={at}
          offer={offer}
          optional={offers.length > 1}
          onChange={(fields) => setOffers((old) => old.with(at, { ...old[at]!, ...fields }))}
        />
      ))}
    </Dialog>
  );
}
