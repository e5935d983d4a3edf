import { ChevronLeft, Copy, Plus, RotateCcw, Share, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Rule, Service } from '../../../../shared/engine';
import { ruleProblem, serviceNameProblem } from '../../../../shared/settings/check';
import {
  addRule,
  freeServiceName,
  isBuiltIn,
  putService,
  removeProfile,
  renameProfile,
} from '../../../../shared/settings/edit';
import { sameName } from '../../../../shared/settings/ini-document';
import { request } from '../../../bridge';
import { showError, showToast } from '../../../stores/messages/toasts';
import { setService, useOpenCapture } from '../../../stores/review/open-capture';
import { showService, useNavigation } from '../../../stores/settings/navigation';
import { editSettings, useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/fields';
import { Notice } from '../../../ui/Notice';
import { CheckedTextField } from '../forms/CheckedTextField';
import { Section } from '../forms/Section';
import { RuleCard } from './RuleCard';

const NEW_RULE: Rule = { kind: 'skip', key: '', text: '', blanksBefore: 0, linesAfter: 0, linesAfterPartial: 0 };

function backToList(name: string): void {
  flushSync(() => showService(undefined));
  const rows = [...document.querySelectorAll<HTMLElement>('[data-service]')];
  (rows.find((row) => row.dataset.service === name) ?? rows[0])?.focus();
}

export function ServiceEditor({ service }: { service: Service }): ReactNode {
  const { name, rules } = service;
  const openAt = useNavigation((state) => state.rule);
  const addButton = useRef<HTMLButtonElement>(null);
  const change = (fields: Partial<Service>): void =>
    editSettings((draft) => putService(draft, { ...service, ...fields }));

  function add(): void {
    editSettings((draft) => addRule(draft, name, NEW_RULE));
    showService(name, rules.length);
  }

  function remove(at: number): void {
    change({ rules: rules.toSpliced(at, 1) });
    showService(name);
    addButton.current?.focus();
  }

  return (
    <>
      <ServiceHead service={service} />
      <Section
        title="Rules"
        actions={
          <Button ref={addButton} icon={Plus} onClick={add}>
            Add rule
          </Button>
        }
      >
        <PreviewNote name={name} />
        {rules.length === 0 && <p className="muted">No rules yet. Each rule describes one prompt to remove.</p>}
        <ul className="rule-cards">
          {rules.map((rule, at) => (
            <RuleCard
              key={at}
              {...{ service, rule }}
              open={at === openAt}
              onToggle={() => showService(name, at === openAt ? undefined : at)}
              onChange={(next) => change({ rules: rules.with(at, next) })}
              onDelete={() => remove(at)}
            />
          ))}
        </ul>
        {rules.some(({ kind }) => kind === 'skip') && (
          <Checkbox
            label="Skip rules must match the whole line"
            hint="Otherwise a line goes if it starts with the text."
            checked={service.fullLine}
            onChange={(fullLine) => change({ fullLine })}
          />
        )}
      </Section>
    </>
  );
}

function ServiceHead({ service }: { service: Service }): ReactNode {
  const { name } = service;
  const { draft, checkPattern } = useSettings();
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus({ preventScroll: true }), []);
  const unfinished = service.rules.some((rule) => ruleProblem(rule, draft.separator, checkPattern));

  function rename(to: string): void {
    editSettings((settings) => renameProfile(settings, name, to));
    showService(to);
  }

  function copy(): void {
    const copyName = freeServiceName(draft, `${name} copy`);
    editSettings((settings) => putService(settings, { ...service, name: copyName }));
    showService(copyName);
  }

  function exportToFile(): void {
    request('settings:export', service, draft.separator).then(
      (fileName) => fileName && showToast(`${name} was exported to ${fileName}`),
      showError,
    );
  }

  function removeSection(): void {
    editSettings((settings) => removeProfile(settings, name));
    if (!isBuiltIn(name)) backToList(name);
  }

  return (
    <Section>
      <Button ref={back} className="service-back" variant="quiet" icon={ChevronLeft} onClick={() => backToList(name)}>
        All services
      </Button>
      {isBuiltIn(name) ? (
        <div>
          <h2 className="service-name">{name}</h2>
          <p className="field-note">
            {service.shipped
              ? 'Built in. If you edit it, your version is saved in its place.'
              : 'Your version of a built-in service. It replaces the shipped rules.'}
          </p>
        </div>
      ) : (
        <CheckedTextField
          label="Name"
          value={name}
          check={(to) => serviceNameProblem(draft, to, name)}
          onChange={rename}
        />
      )}
      <div className="row settings-buttons">
        <Button icon={Copy} onClick={copy}>
          Duplicate
        </Button>
        <Button icon={Share} disabled={unfinished} onClick={exportToFile}>
          Export…
        </Button>
        {!service.shipped && (
          <Button icon={isBuiltIn(name) ? RotateCcw : Trash2} onClick={removeSection}>
            {isBuiltIn(name) ? 'Restore shipped rules' : 'Delete'}
          </Button>
        )}
      </div>
    </Section>
  );
}

/** Says why the diff does not show what these rules do, if it does not. */
function PreviewNote({ name }: { name: string }): ReactNode {
  const inUse = useOpenCapture()?.options.service;
  if (inUse === undefined) return <p className="field-note">Open a capture to see what each rule takes from it.</p>;
  if (sameName(inUse, 'Auto') || sameName(inUse, name)) return null;
  return (
    <Notice actions={<Button onClick={() => setService(name)}>Use this one</Button>}>
      The diff shows the service {inUse}.
    </Notice>
  );
}
