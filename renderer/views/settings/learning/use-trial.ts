import { useMemo } from 'react';
import type { Rule, RuleTrial, Service } from '../../../../shared/engine';
import { workingRules } from '../../../../shared/settings/check';
import { request } from '../../../bridge';
import { useOpenCapture } from '../../../stores/review/open-capture';
import { useSettings } from '../../../stores/settings/store';
import { useAnswer, type Answer } from './use-answer';

/** Tries one rule of a service on the open capture, if there is one. */
export function useTrial({ name, fullLine, rules, builtIn }: Service, rule: Rule | undefined): Answer<RuleTrial> {
  const capture = useOpenCapture();
  const checkPattern = useSettings((state) => state.checkPattern);
  const ask = useMemo(() => {
    if (!capture || !rule) return undefined;
    const service = { name, fullLine, builtIn, rules: workingRules(rules, checkPattern) };
    return async () => {
      const [problem] = rule.kind === 'skip' ? [] : await request('rules:check', [rule.source]);
      if (problem) throw new Error(problem);
      return request('rules:try', capture.id, capture.options, service, rule);
    };
  }, [capture, name, fullLine, builtIn, rules, rule, checkPattern]);
  return useAnswer(ask);
}
