// Connects the stores to each other and to the main process, a concern a line.
import { listen, request } from '../bridge';
import { closeAfterAsking } from '../commands/closing';
import { setUpCommands } from '../commands/dispatch';
import { showError } from '../stores/messages/toasts';
import { override, setStoredSettings, useOptions } from '../stores/options/store';
import { followOpenings, setFilters } from '../stores/queue/scanning';
import { keepCursor } from '../stores/review/cursor';
import { keepOpenCapture } from '../stores/review/open-capture';
import { keepPreview } from '../stores/review/preview';
import { followSaving } from '../stores/run/decisions';
import { keepForecasts } from '../stores/run/forecasts';
import { showUndone } from '../stores/run/summary';
import { startSettings, useSettings } from '../stores/settings/store';
import { useShell } from '../stores/window/store';
import { loadEditorFont } from '../views/review/diff/monaco';
import { diffView } from '../views/review/diff/view';

export async function start(): Promise<void> {
  useSettings.subscribe(({ settings, errors }) => {
    setStoredSettings(settings);
    useOptions.setState({ isBroken: errors.length > 0 });
  });
  const [startup] = await Promise.all([request('window:start'), startSettings().catch(showError), loadEditorFont()]);
  useShell.setState(startup);

  followOpenings();
  keepForecasts();
  keepPreview();
  keepCursor();
  keepOpenCapture();
  followSaving();
  setUpCommands();

  listen('window:problem', showError);
  listen('window:closing', closeAfterAsking);
  listen('window:recent', (recent) => useShell.setState({ recent }));
  listen('run:undone', showUndone);
  listen('window:switches', ({ overrides, filters, count, listFile }) => {
    override(overrides);
    if (Object.keys(filters).length > 0) setFilters(filters);
    if (count) useOptions.setState({ count });
    if (listFile) useOptions.setState({ listFile });
  });
  await request('window:ready');
  // Made while the user is still looking for a file, the editor is not part of the wait for its diff.
  requestIdleCallback(diffView);
}
