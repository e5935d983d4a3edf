import { useEffect, useState } from 'react';

export interface Answer<Result> {
  /** While `pending`, the answer to the question before, so that the screen does not flicker. */
  result?: Result;
  error?: string;
  pending: boolean;
}

const PAUSE_MS = 150;

/** Questions are put one at a time, so that those overtaken while they wait cost nothing. */
let turn: Promise<void> = Promise.resolve();

/** The answer to a slow question, put once it has stopped changing. `ask` must keep its identity until it does change. */
export function useAnswer<Result>(ask: (() => Promise<Result>) | undefined): Answer<Result> {
  const [answered, setAnswered] = useState<{ ask: unknown; result?: Result; error?: string }>();

  useEffect(() => {
    if (!ask) return;
    let wanted = true;
    const put = async (): Promise<void> => {
      if (!wanted) return;
      const answer = await ask().then(
        (result) => ({ result }),
        (error: Error) => ({ error: error.message }),
      );
      if (wanted) setAnswered({ ask, ...answer });
    };
    setTimeout(() => (turn = turn.then(put)), PAUSE_MS);
    return () => void (wanted = false);
  }, [ask]);

  if (!ask) return { pending: false };
  return { result: answered?.result, error: answered?.error, pending: answered?.ask !== ask };
}
