import './SettingsPanel.css';
import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { closeSettings, openSettings, useNavigation, type Page } from '../../stores/settings/navigation';
import { useSettings } from '../../stores/settings/store';
import { IconButton } from '../../ui/Button';
import { Tabs } from '../../ui/Tabs';
import { FileProblems, FileSection } from './forms/FileSection';
import { Section } from './forms/Section';
import { SectionFields } from './forms/SectionFields';
import { SaveBar } from './SaveBar';
import { ServicesPage } from './services/ServicesPage';

const PAGES: Record<Page, { label: string; content: ReactNode }> = {
  services: { label: 'Services', content: <ServicesPage /> },
  general: {
    label: 'General',
    content: (
      <>
        <Section>
          <SectionFields section="General" />
          <SectionFields section="New User" />
        </Section>
        <FileSection />
      </>
    ),
  },
  paragraphs: {
    label: 'Paragraphs',
    content: ['ParLeaders', 'OneSpaceList', 'ProgLineDetectChars'].map((section) => (
      <Section key={section}>
        <SectionFields section={section} />
      </Section>
    )),
  },
  exclusions: {
    label: 'Exclusions',
    content: (
      <Section>
        <SectionFields section="Exclude" />
      </Section>
    ),
  },
};

const TABS = Object.entries(PAGES).map(([name, { label }]) => ({ name: name as Page, label }));

/** Docked beside the diff, which shows the effect of each edit before it is saved. */
export function SettingsPanel(): ReactNode {
  return useNavigation((state) => state.open) && <OpenPanel />;
}

function OpenPanel(): ReactNode {
  const page = useNavigation((state) => state.page);
  // The list of services and a service's editor each start scrolled to the top.
  const inEditor = useNavigation((state) => state.service !== undefined);
  const broken = useSettings((state) => state.errors.length > 0);
  const panel = useRef<HTMLElement>(null);

  useEffect(() => {
    const element = panel.current!;
    const opener = document.activeElement as HTMLElement | null;
    if (!element.contains(opener)) element.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      closeSettings();
      opener?.focus();
    };
    element.addEventListener('keydown', closeOnEscape);
    return () => element.removeEventListener('keydown', closeOnEscape);
  }, []);

  return (
    <aside ref={panel} className="settings-panel" aria-label="Settings">
      <div className="settings-head">
        <Tabs<Page> label="Settings pages" tabs={TABS} selected={page} onSelect={openSettings} />
        <IconButton icon={X} label="Close settings" onClick={closeSettings} />
      </div>
      <div key={`${page} ${inEditor}`} className="settings-page" role="tabpanel" aria-label={PAGES[page].label}>
        {broken ? <FileProblems /> : PAGES[page].content}
      </div>
      {!broken && <SaveBar />}
    </aside>
  );
}
