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
import { followDestination } from '../stores/run/destination';
import { keepForecasts } from '../stores/run/forecasts';
import { followSaving } from '../stores/run/saving';
import { showUndone } from '../stores/run/undo';
import { keepWork } from '../stores/run/work';
import { startSettings, useSettings } from '../stores/settings/store';
import { followWindowWidth, useShell } from '../stores/window/store';
import { loadEditorFont } from '../views/review/diff/monaco';
import { diffView } from '../views/review/diff/view';

export async function start(): Promise<void> {
  useSettings.subscribe(({ settings, errors }) => {
    setStoredSettings(settings);
    useOptions.setState({ isBroken: errors.length > 0 });
  });
  const [startup] = await Promise.all([request('window:start'), startSettings().catch(showError), loadEditorFont()]);
  useShell.setState(startup);

  followWindowWidth();
  followOpenings();
  keepForecasts();
  keepPreview();
  keepCursor();
  keepOpenCapture();
  followSaving();
  followDestination();
  keepWork();
  setUpCommands();

  listen('window:problem', showError);
  listen('window:closing', closeAfterAsking);
  listen('window:recent', (recent) => useShell.setState({ recent }));
  listen('run:undone', (report) => showUndone(report).catch(showError));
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
