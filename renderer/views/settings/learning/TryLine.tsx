import { useMemo, useState, type ReactNode } from 'react';
import type { LinePart, Rule, Service } from '../../../../shared/engine';
import { request } from '../../../bridge';
import { TextField } from '../../../ui/fields';
import { useAnswer } from './use-answer';

/** A box to type or paste a line in, which shows what the rule would take of it. */
export function TryLine({ service: { fullLine, builtIn }, rule }: { service: Service; rule: Rule }): ReactNode {
  const [line, setLine] = useState('');
  const ask = useMemo(() => {
    if (line.trim() === '') return undefined;
    return () => request('rules:try-line', { name: 'Trial', fullLine, builtIn, rules: [rule] }, line);
  }, [line, fullLine, builtIn, rule]);
  const { result, error } = useAnswer(ask);
  return (
    <div className="try-line">
      <TextField
        mono
        label="Try a line"
        placeholder="Type or paste one"
        value={line}
        problem={error}
        onChange={setLine}
      />
      <output className="field-note" aria-label="What the rule does to that line">
        {result && <Outcome parts={result} />}
      </output>
    </div>
  );
}

function Outcome({ parts }: { parts: LinePart[] }): ReactNode {
  if (!parts.some(({ goes }) => goes)) return 'No match: the line stays.';
  const isWhole = parts.every(({ text, goes }) => goes || text.trim() === '');
  return (
    <>
      {isWhole ? 'The whole line goes: ' : 'The struck part goes: '}
      <code>{parts.map(({ text, goes }, at) => (goes ? <del key={at}>{text}</del> : text))}</code>
    </>
  );
}
