/// <reference lib="dom" />
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { DROP_CHANNEL, PAGE_CHANNEL_PREFIX, type Bridge } from '../../shared/ipc/channels';

const bridge: Bridge = {
  request: (name, ...args) => ipcRenderer.invoke(PAGE_CHANNEL_PREFIX + name, ...args),
  listen(name, listener) {
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]): void => listener(payload);
    ipcRenderer.on(PAGE_CHANNEL_PREFIX + name, forward);
    return () => void ipcRenderer.removeListener(PAGE_CHANNEL_PREFIX + name, forward);
  },
};
contextBridge.exposeInMainWorld('cfwrap', bridge);

window.addEventListener(
  'drop',
  (event) => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    // A file that the page makes up has no path either, so it can open nothing.
    const dropped = files.map((file) => ({
      name: file.name,
      path: event.isTrusted ? webUtils.getPathForFile(file) : '',
    }));
    if (dropped.length > 0) ipcRenderer.send(DROP_CHANNEL, dropped);
  },
  { capture: true },
);
