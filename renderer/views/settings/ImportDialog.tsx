import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { ImportedSettings } from '../../../shared/ipc/settings';
import { allServices, SETTINGS, type SettingName, type Settings } from '../../../shared/settings';
import { importableParts, importParts } from '../../../shared/settings/import';
import type { Profile } from '../../../shared/settings/schema';
import { findService } from '../../../shared/settings/services';
import { formatValue } from '../../../shared/settings/values';
import { request } from '../../bridge';
import { showError } from '../../stores/messages/toasts';
import { showService } from '../../stores/settings/navigation';
import { editSettings, useSettings } from '../../stores/settings/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Checkbox } from '../../ui/fields';
import { counted } from '../../wording';

export const useImport = create<{ imported?: ImportedSettings }>(() => ({}));

export function startImport(): void {
  request('settings:import').then((imported) => useImport.setState({ imported }), showError);
}

function close(): void {
  useImport.setState({ imported: undefined });
}

function shownValue(settings: Settings, name: SettingName): string {
  const value = name === 'exclusions' ? settings[name].flatMap(({ extensions }) => extensions) : settings[name];
  return formatValue(value, name === 'pickList' ? ', ' : ' ') || (name === 'service' ? 'Ask each time' : 'nothing');
}

function describeSetting(name: SettingName, present: Settings, other: Settings): string {
  const value = shownValue(other, name);
  return Array.isArray(other[name]) ? `Replaces your list with ${value}` : `${shownValue(present, name)} → ${value}`;
}

function describeService({ rules }: Profile, old: Profile | undefined): string {
  const brings = counted(rules.length, 'rule');
  return old ? `Replaces ${old.shipped ? 'the built-in' : 'your'} rules with ${brings}` : `New, with ${brings}`;
}

/** Lists what another file would change, to take all of it or a part. */
export function ImportDialog({ imported }: { imported: ImportedSettings }): ReactNode {
  const draft = useSettings((state) => state.draft);
  const offered = importableParts(draft, imported.settings, imported.stated);
  const present = (profile: Profile): Profile | undefined => findService(allServices(draft), profile.name);
  // Rules that count lines, as 1.1's do, are a step back from the shipped ones, so replacing those is not the default.
  const [declined, setDeclined] = useState<readonly (SettingName | Profile)[]>(() =>
    offered.services.filter((profile) => present(profile)?.shipped),
  );
  const chosen = {
    settings: offered.settings.filter((name) => !declined.includes(name)),
    services: offered.services.filter((profile) => !declined.includes(profile)),
  };

  function choice(part: SettingName | Profile, label: string, hint: string): ReactNode {
    const onChange = (on: boolean): void =>
      setDeclined(on ? declined.filter((each) => each !== part) : [...declined, part]);
    return <Checkbox key={label} checked={!declined.includes(part)} {...{ label, hint, onChange }} />;
  }

  function accept(): void {
    editSettings((settings) => importParts(settings, imported.settings, chosen));
    if (chosen.services.length === 1) showService(chosen.services[0]?.name);
    close();
  }

  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button
        variant="primary"
        data-autofocus
        disabled={chosen.settings.length + chosen.services.length === 0}
        onClick={accept}
      >
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import from ${imported.fileName}`} onClose={close} actions={actions}>
      <p className="muted">
        {offered.settings.length + offered.services.length === 0
          ? 'This file holds no service or setting that differs from yours.'
          : 'You can try these out before you save them.'}
      </p>
      {offered.services.length > 0 && <h3>Services</h3>}
      {offered.services.map((profile) => choice(profile, profile.name, describeService(profile, present(profile))))}
      {offered.settings.length > 0 && <h3>Settings</h3>}
      {offered.settings.map((name) =>
        choice(name, SETTINGS[name].label, describeSetting(name, draft, imported.settings)),
      )}
    </Dialog>
  );
}
