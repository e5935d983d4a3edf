import './App.css';
import { useEffect, useRef, type ReactNode } from 'react';
import { useQueue } from '../stores/queue/store';
import { useShell } from '../stores/window/store';
import { Toolbar } from '../views/options/Toolbar';
import { QueueBanners } from '../views/queue/WorkOffers';
import { Review } from '../views/review/Review';
import { FileBanners } from '../views/run/FileBanners';
import { RunBar } from '../views/run/RunBar';
import { SuggestionBar } from '../views/settings/learning/SuggestionBar';
import { SettingsBanner } from '../views/settings/SettingsBanner';
import { SettingsPanel } from '../views/settings/SettingsPanel';
import { Dialogs } from './dialogs/Dialogs';
import { DropZone } from './DropZone';
import { EmptyDesk } from './EmptyDesk';
import { Panes } from './Panes';
import { Toasts } from './Toasts';

export function App(): ReactNode {
  const isOpen = useQueue((queue) => queue.isOpen);
  const desk = useRef<HTMLElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = desk.current!;
      useShell.setState({ deskSize: { width, height } });
    });
    observer.observe(desk.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <div className="app">
      <Toolbar />
      <div className="columns">
        <Panes>
          <main ref={desk} className="desk">
            <SettingsBanner />
            {isOpen && <QueueBanners />}
            {isOpen ? <Review banners={<FileBanners />} offers={<SuggestionBar />} /> : <EmptyDesk />}
            {isOpen && <RunBar />}
          </main>
        </Panes>
        <SettingsPanel />
      </div>
      <Dialogs />
      <DropZone />
      <Toasts />
    </div>
  );
}
