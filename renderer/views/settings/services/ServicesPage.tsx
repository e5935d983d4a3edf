import './services.css';
import { ChevronRight, Import, Plus, ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Service } from '../../../../shared/engine';
import { allServices, serviceName, SETTINGS } from '../../../../shared/settings';
import { freeServiceName, isBuiltIn, putService } from '../../../../shared/settings/edit';
import { sameName } from '../../../../shared/settings/ini-document';
import { findService } from '../../../../shared/settings/services';
import { useOpenCapture } from '../../../stores/review/open-capture';
import { findPrompts } from '../../../stores/settings/lesson';
import { showService, useNavigation } from '../../../stores/settings/navigation';
import { editSettings, useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { Checkbox, SelectField } from '../../../ui/fields';
import { counted } from '../../../wording';
import { Section } from '../forms/Section';
import { startImport } from '../ImportDialog';
import { ServiceEditor } from './ServiceEditor';

export function ServicesPage(): ReactNode {
  const services = allServices(useSettings((state) => state.draft)).sort((a, b) => a.name.localeCompare(b.name));
  const shown = findService(services, useNavigation((state) => state.service) ?? '');
  return shown ? <ServiceEditor service={shown} /> : <ServiceList services={services} />;
}

function ServiceList({ services }: { services: Service[] }): ReactNode {
  const draft = useSettings((state) => state.draft);
  const capture = useOpenCapture();
  const own = services.filter(({ name }) => !isBuiltIn(name));

  function add(): void {
    const name = freeServiceName(draft, 'My board');
    editSettings((settings) => putService(settings, { name, fullLine: false, rules: [] }));
    showService(name);
  }

  return (
    <>
      <Section>
        <SelectField
          label={SETTINGS.service.label}
          hint="The board or program whose prompts are removed."
          value={serviceName(draft, draft.service) ?? ''}
          options={[
            { value: 'Auto', label: 'Auto: detect it for each file' },
            { value: '', label: 'Ask each time' },
            { value: 'None', label: 'None: remove no prompts' },
            ...services.map(({ name }) => ({ value: name, label: name })),
          ]}
          onChange={(service) => editSettings((settings) => ({ ...settings, service }))}
        />
        <PickList services={services} />
      </Section>
      <Section title="Your services">
        {own.length > 0 ? (
          <ServiceRows services={own} />
        ) : (
          <p className="muted">
            None yet. To teach cfwrap a board, open one of its captures and let cfwrap find the prompts, or right-click
            one in the diff.
          </p>
        )}
        <div className="row settings-buttons">
          <Button icon={Plus} onClick={add}>
            Add service
          </Button>
          <Button icon={ScanSearch} disabled={!capture} onClick={findPrompts}>
            Find prompts
          </Button>
          <Button icon={Import} onClick={startImport}>
            Import…
          </Button>
        </div>
      </Section>
      <Section title="Built in">
        <ServiceRows services={services.filter(({ name }) => isBuiltIn(name))} />
      </Section>
    </>
  );
}

function ServiceRows({ services }: { services: Service[] }): ReactNode {
  const selected = useSettings((state) => state.draft.service);
  return (
    <ul className="service-rows">
      {services.map(({ name, rules, shipped }) => (
        <li key={name}>
          <button
            type="button"
            data-service={name}
            onClick={() => showService(name, rules.length === 1 ? 0 : undefined)}
          >
            <span className="truncate">{name}</span>
            {sameName(name, selected) && <span className="settings-tag">Default</span>}
            {isBuiltIn(name) && !shipped && <span className="settings-tag">Edited</span>}
            <span className="spacer" />
            <span className="field-note">{counted(rules.length, 'rule')}</span>
            <ChevronRight aria-hidden />
          </button>
        </li>
      ))}
    </ul>
  );
}

function PickList({ services }: { services: Service[] }): ReactNode {
  const pickList = useSettings((state) => state.draft.pickList);
  const isListed = (name: string): boolean => pickList.some((listed) => sameName(listed, name));
  const listedCount = services.filter(({ name }) => isListed(name)).length;

  function toggle(name: string, on: boolean): void {
    const next = on ? [...pickList, name] : pickList.filter((listed) => !sameName(listed, name));
    editSettings((settings) => ({ ...settings, pickList: next }));
  }

  return (
    <details className="pick-list">
      <summary>
        {SETTINGS.pickList.label} <span className="muted">({listedCount || 'all'})</span>
      </summary>
      <p className="field-note">{SETTINGS.pickList.help}</p>
      <div className="pick-list-choices">
        {services.map(({ name }) => (
          <Checkbox key={name} label={name} checked={isListed(name)} onChange={(on) => toggle(name, on)} />
        ))}
      </div>
    </details>
  );
}
