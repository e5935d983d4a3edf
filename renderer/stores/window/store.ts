import { create } from 'zustand';
import type { Startup, ViewPreferences } from '../../../shared/ipc/window';
import { request } from '../../bridge';

/** The pixels that a pane needs to show where its lines end, in the usual type and in the smaller. */
const FULL_PANE_WIDTH = 620;
const MIN_PANE_WIDTH = 560;
const MIN_HEIGHT_FOR_LISTS = 700;

interface Shell extends Startup {
  /** Of the area under the toolbar that shows one file. */
  deskSize: { width: number; height: number };
  /** Set while the window is too narrow for the list of files, which then shows only on request. */
  narrow?: { isQueueOpen: boolean };
}

/** Filled in before the first render. */
export const useShell = create<Shell>(() => ({ deskSize: { width: innerWidth, height: innerHeight } }) as Shell);

export function setView(change: Partial<ViewPreferences>): void {
  const view = { ...useShell.getState().view, ...change };
  useShell.setState({ view });
  void request('window:remember', view);
}

export function isInline({ view, deskSize }: Shell): boolean {
  return view.layout === 'auto' ? deskSize.width < 2 * MIN_PANE_WIDTH : view.layout === 'inline';
}

export function needsSmallType(shell: Shell): boolean {
  return !isInline(shell) && shell.deskSize.width < 2 * FULL_PANE_WIDTH;
}

export function areListsOpen({ view, deskSize }: Shell): boolean {
  return view.lists === 'auto' ? deskSize.height >= MIN_HEIGHT_FOR_LISTS : view.lists === 'open';
}

export function followWindowWidth(): void {
  const query = matchMedia('(width < 760px)');
  const follow = (): void => useShell.setState({ narrow: query.matches ? { isQueueOpen: false } : undefined });
  query.addEventListener('change', follow);
  follow();
}

export function isQueueOpen({ narrow, view }: Shell): boolean {
  return narrow?.isQueueOpen ?? view.queueOpen;
}

export function setQueueOpen(isOpen: boolean): void {
  if (useShell.getState().narrow) useShell.setState({ narrow: { isQueueOpen: isOpen } });
  else setView({ queueOpen: isOpen });
}
