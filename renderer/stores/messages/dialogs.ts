import { create } from 'zustand';

export interface Question {
  title: string;
  text: string;
  /** The label of the button that goes ahead. */
  yes: string;
}

interface Dialogs {
  open?: 'service' | 'export' | 'help' | 'welcome';
  question?: Question & { answer(yes: boolean): void };
}

export const useDialogs = create<Dialogs>(() => ({}));

export function openDialog(open: Dialogs['open']): void {
  useDialogs.setState({ open });
}

export function closeDialog(): void {
  openDialog(undefined);
}

/** Asks before something that cannot be taken back. */
export function ask(question: Question): Promise<boolean> {
  useDialogs.getState().question?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useDialogs.setState({ question: undefined });
      resolve(yes);
    };
    useDialogs.setState({ question: { ...question, answer } });
  });
}
