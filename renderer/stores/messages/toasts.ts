import { create } from 'zustand';
import { messageOf } from '../../../shared/ipc/errors';

type Tone = 'info' | 'success' | 'warning' | 'danger';

interface Toast {
  text: string;
  tone: Tone;
}

const SHOWN_FOR_MS = 6000;

export const useToast = create<{ toast?: Toast }>(() => ({}));

export function dismiss(toast: Toast): void {
  if (useToast.getState().toast === toast) useToast.setState({ toast: undefined });
}

/** Says something in passing, in place of what was said before. An error stays until it is dismissed. */
export function showToast(text: string, tone: Tone = 'success'): void {
  const toast = { text, tone };
  useToast.setState({ toast });
  if (tone !== 'danger') setTimeout(() => dismiss(toast), SHOWN_FOR_MS);
}

export function showError(error: unknown): void {
  showToast(messageOf(error), 'danger');
}
