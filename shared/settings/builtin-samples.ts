import type { Rule } from '../engine/options';
import { SHIPPED_SERVICES } from './shipped-services';

/** For each built-in service, a line that each of its rules takes, in the order of the rules. */
const SAMPLES: Record<string, readonly string[]> = {
  CompuServe: [
    'Press <CR> for more !',
    'Last page !',
    'Press <CR> for next or type CHOICES !',
    'Enter choice or <CR> for more !',
    'Key S or <ENTER> to continue',
    'Read action !',
    ' !',
    'CompuServe    ALM-4507',
  ],
  GEnie: [
    '<RETURN>, <S>croll, <Q>uit ?',
    '<RETURN>, <S>croll or <E>xit ?',
    'Press <RETURN> or <S>croll?',
    'REPly to topic,   QUIt reading',
    'or <RETURN> to continue ?',
    'STArt new topic,  #,#-# read prior',
    'PERmanently ignore this topic',
    'MARk or UNMark this topic',
  ],
  Delphi: [
    'FORUM>Reply, Add, Read, "?" or Exit>',
    'Press RETURN for related Message(s).',
    'End of Thread. Press RETURN to resume.',
    'More?',
  ],
  BIX: ['.More..'],
  PCBoard: ['(42 min left), (H)elp, More?'],
  ProDoor: ['(9 left) More: (Enter) or (Y)es, (N)o, (NS)non-stop?'],
  'Wildcat!': ['- More - [C]ontinue, [S]top, [N]onStop?', '[C]ontinue, [N]onStop, [S]top?'],
  RBBS: ['More (Y),N,NS?', 'More <[Y],N,C,A,J>!'],
  Maximus: ['More [Y,n,=]?', 'More[n,Y,=]', 'Continue [Y/n/=]?'],
  Amiga: ['(Pause)...More(y/n/ns)?', '- More (Y)/N/NS?', 'More (Y/N/NS)?'],
  MajorBBS: ['(N)onstop, (Q)uit, or (C)ontinue?'],
  WWIV: ['More? [Y/n/c]', '[PAUSE]'],
  Synchronet: ['[Hit a key]'],
  Renegade: ['Continue? [(Y)es, (N)o, (C)ontinuous]:', ' PAUSE'],
  Telegard: ['(* pause *)'],
  Mystic: ['[■] More: (Y)es, (N)o, (C)ontinuous?', '■■■▌ Pause ▐■■■'],
  Unix: [
    '--More--(28%)',
    'End of article 20 (of 37)--what next? [npq]',
    '-- 21:15 --rec.boats-- 12 MORE --help:?--40%--',
  ],
  less: ['lines 1-39/100 38%', 'Manual page ls(1) line 1 (press h for help or q to quit)', ':', '(END)', 'lines 1-39'],
  VMS: ['Press RETURN for more...'],
  DOS: ['-- More --', 'Press any key to continue . . .', 'Strike a key when ready . . .'],
  Cisco: [' --More--', '<--- More --->'],
  Huawei: ['---- More ----'],
  Junos: ['---(more 45%)---'],
  'HP and Aruba': ['-- MORE --, next page: Space, next line: Enter, quit: Control-C'],
  MikroTik: ['-- [Q quit|D dump|down]'],
  'Other boards': [
    'More (Y/n/=)?',
    '-- More (Y/n/=) --',
    '[More (Y/n)]?',
    '-More-',
    '-More-And the text goes on',
    'Press [Enter] to continue:',
    'Hit any key for more...',
    '[Press any key]',
    '-- more -- and the text goes on',
    '[...more...]',
    '[More]And the text goes on',
    'Press a key...',
    '-Press Any Key-',
    '[more] and the text goes on',
    '-- Pause --',
    '<PAUSE>',
  ],
};

const BY_SOURCE = new Map(
  SHIPPED_SERVICES.flatMap(({ name, rules }) =>
    rules.map((rule, at) => [rule.kind === 'skip' ? rule.text : rule.source, SAMPLES[name]?.[at]] as const),
  ),
);

/** A line that a shipped rule takes, in whichever service a copy of that rule stands. */
export function builtInSample(rule: Rule): string | undefined {
  return rule.kind === 'skip' ? undefined : BY_SOURCE.get(rule.source);
}
