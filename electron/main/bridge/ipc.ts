// The main process's end of the bridge. Each message is checked: who sent it, and what it holds.
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import {
  DROP_CHANNEL,
  PAGE_CHANNEL_PREFIX,
  type Envelope,
  type Events,
  type Reply,
  type RequestName,
  type Requests,
} from '../../../shared/ipc/channels';
import { messageOf } from '../../../shared/ipc/errors';
import { PAGE_URL } from './page';

let connected: BrowserWindow | undefined;
/** Events that wait for a page to listen. Undefined while one does. */
let held: [channel: string, payload: unknown][] | undefined = [];

/** Makes `window`, whose page is about to load, the one whose messages are heard and which events go to. */
export function connect(window: BrowserWindow): void {
  connected = window;
  held ??= [];
  window.once('closed', () => {
    connected = undefined;
    held = [];
  });
}

export function pageIsReady(): void {
  for (const [channel, payload] of held ?? []) connected?.webContents.send(channel, payload);
  held = undefined;
}

/** The parent for native dialogs. */
export function currentWindow(): BrowserWindow {
  if (!connected) throw new Error('The window is closed.');
  return connected;
}

function isFromPage(event: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return event.sender === connected?.webContents && event.senderFrame?.url === PAGE_URL;
}

/** Answers a request whose arguments fit `schema`. The message of a thrown error reaches the page as it is. */
export function handle<Name extends RequestName>(
  name: Name,
  schema: v.GenericSchema<unknown, Parameters<Requests[Name]>>,
  answer: (...args: Parameters<Requests[Name]>) => Reply<Name> | Promise<Reply<Name>>,
): void {
  ipcMain.handle(PAGE_CHANNEL_PREFIX + name, async (event, ...args): Promise<Envelope<Reply<Name>>> => {
    const checked = v.safeParse(schema, args);
    if (!isFromPage(event) || !checked.success) return { error: `The request "${name}" was refused.` };
    try {
      return { value: await answer(...checked.output) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  });
}

/** What is dragged out of an archive or a mail program may have an empty path. */
export function handleDrop(receive: (files: { name: string; path: string }[]) => void): void {
  const schema = v.array(v.object({ name: v.string(), path: v.string() }));
  ipcMain.on(DROP_CHANNEL, (event, files: unknown) => {
    if (isFromPage(event) && v.is(schema, files)) receive(files);
  });
}

export function emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
  if (held) held.push([PAGE_CHANNEL_PREFIX + name, payload]);
  else connected?.webContents.send(PAGE_CHANNEL_PREFIX + name, payload);
}

/** Shows the user an error that no request is waiting for. */
export function reportProblem(error: unknown): void {
  emit('window:problem', messageOf(error));
}
