import { request } from '../bridge';
import { ask } from '../stores/messages/dialogs';
import { filesWithUnkeptChoices } from '../stores/run/copies';
import { useRun } from '../stores/run/store';
import { useSettings } from '../stores/settings/store';
import { counted } from '../wording';

/** What closing the window now would lose, a sentence each. */
export function unsavedWork(): string[] {
  const files = filesWithUnkeptChoices();
  const where = files.length === 1 ? files[0]!.name : counted(files.length, 'file');
  return [
    files.length > 0 && `Your choices in ${where} have not been saved.`,
    useSettings.getState().dirty && 'Your edits to the settings have not been saved.',
    useRun.getState().saving && 'Files are being saved. Those not reached will stay as they are.',
  ].filter((sentence) => typeof sentence === 'string');
}

export async function closeAfterAsking(): Promise<void> {
  const text = unsavedWork().join(' ');
  if (text === '' || (await ask({ title: 'Close without saving?', text, yes: 'Close anyway' })))
    await request('window:close');
}
