import { X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { sameName } from '../../../../shared/settings/ini-document';
import { request } from '../../../bridge';
import { openCapture, useOpenCapture } from '../../../stores/review/open-capture';
import { findPrompts } from '../../../stores/settings/lesson';
import { Button, IconButton } from '../../../ui/Button';
import { Notice } from '../../../ui/Notice';
import { counted } from '../../../wording';
import { useAnswer } from './use-answer';

/** Points out a prompt in the open capture that no rule removes. */
export function SuggestionBar(): ReactNode {
  const capture = useOpenCapture();
  const [dismissed, setDismissed] = useState<readonly number[]>([]);
  // Whoever chose None wants the prompts to stay.
  const wanted = capture && !sameName(capture.options.service, 'None') && !dismissed.includes(capture.id);
  // A change of width, say, cannot change the prompts, so it starts no new search.
  const { service, services, encoding, keepCodes } = capture?.options ?? {};
  const question = wanted ? JSON.stringify([capture.id, service, services, encoding, keepCodes]) : undefined;
  const ask = useMemo(() => {
    const asked = openCapture();
    return question && asked ? () => request('rules:suggest', asked.id, asked.options) : undefined;
  }, [question]);

  const { result = [], pending } = useAnswer(ask);
  const [first] = result;
  if (!capture || pending || !first) return null;
  const actions = (
    <>
      <Button onClick={findPrompts}>Review {result.length > 1 ? counted(result.length, 'prompt') : 'prompt'}…</Button>
      <IconButton icon={X} label="Dismiss the suggestion" onClick={() => setDismissed([...dismissed, capture.id])} />
    </>
  );
  return (
    <Notice banner actions={actions}>
      <span className="suggestion">
        Unknown prompt, {counted(first.count, 'time')}: <code className="truncate">{first.example}</code>
      </span>
    </Notice>
  );
}
