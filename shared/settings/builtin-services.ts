const pattern = String.raw;

/** The prompt has its line to itself, but for what the caller typed, slips included. */
const ALONE = pattern`(?: *(?:[A-Za-z0-9]{1,3}|\S{1,2}|scroll))? *$`;
/** The same where a number or a command would be a real choice, which is part of the record. */
const ALONE_UNLESS_CHOSEN = pattern`(?: *[^\s\d]{1,2})? *$`;
const ANSWER = pattern`(?:[Nn][Ss]|[YyNnCcSsQq=]{1,2})`;
/** Text may follow on the line. One space is the prompt's; any more are the text's indent. */
const THEN_TEXT = pattern`(?:(?: *${ANSWER})? *$| ?)`;
/** The same for a prompt at which callers type whole words. */
const ALONE_OR_TEXT = pattern`(?:${ALONE}| ?)`;
/** Where a capture lost the codes that wiped a prompt, the spaces that they wrote are left. */
const wipedBy = (spaces: number): string =>
  pattern`(?:(?: *${ANSWER})? *$|(?: ?${ANSWER})? {${spaces},${spaces + 1}}| ?)`;

/** A list of keys, in any of its spellings: `(Y/n/=)`, `[Y],N,NS`, `(Y)es, (N)o`. It needs `(?i)`. */
const FIRST_KEY = pattern`(?:[(\[<]{1,2}(?:yes|enter|return|cr|[ync])(?:[)\]>]{1,2}[a-z]{0,9})?|y)`;
const KEYS = pattern`${FIRST_KEY}(?:(?:[,/] ?|,? or )[(\[<]{0,2}[a-z=]{1,9}(?:[)\]>]{1,2}[a-z-]{0,10})?){1,8}`;
const MORE_AND_KEYS = pattern`more[ ?:.-]{0,4}${KEYS}(?: ?[?:!]${THEN_TEXT}|[ -]*$)`;
const A_KEY = pattern`[<\[(]?(?:RETURN|[Rr]eturn|ENTER|[Ee]nter|CR|SPACE|[Ss]pace|[Aa]ny [Kk]ey|ANY KEY|a key)[>\])]?(?: key| bar)?`;
const TO_GO_ON = pattern`(?:[Tt]o [Cc]ontinue|[Ff]or [Mm]ore)`;

const COMPUSERVE_BANNER = pattern`(?:CompuServe\S* +(?:Page )?(?:CIS:)?[A-Z][A-Z0-9]+(?:-\d+)?|[A-Za-z][\w&'/.()+ ]{1,40}(?:  |Page |CIS:)[A-Z]{3}-\d+|[A-Z][A-Z&'/. ]{1,40} [A-Z]{3}-\d+) *$`;

/** The built-in services, in the form that users write in `cfwrap.ini`. */
export const BUILT_IN_SERVICES_INI: string = pattern`
[CompuServe]
Pattern1=Press <CR> for more ?[!:]>?(?:${ALONE}|(?<text>\S+ +\S.*| +[A-Z].*))
Pattern2=Last page ?!>?(?:${ALONE}|(?<text> *${COMPUSERVE_BANNER}))
Pattern3=Press <CR>(?: for next or type CHOICES| to continue| for next)? ?[!:]>?(?:${ALONE}|(?<text> *${COMPUSERVE_BANNER}))
Pattern4=Enter (?:choice(?: number)? or )?<CR> for (?:more|next)(?: or type CHOICES)? ?!>?(?:${ALONE_UNLESS_CHOSEN}|(?<text> *${COMPUSERVE_BANNER}))
Pattern5=Key S or <ENTER> to continue ?[!:]?>?${ALONE}
Pattern6=Read action ?!>?${ALONE_UNLESS_CHOSEN}
WeakPattern1= !>?(?:[A-Za-z]? *$|(?<text> *${COMPUSERVE_BANNER}))
Banner1= *${COMPUSERVE_BANNER}

[GEnie]
Pattern1=<RETURN>, <S>croll, (?:or )?<Q>uit(?:,? or <E>xit)? ?\?${ALONE_OR_TEXT}
Pattern2=<RETURN>, <S>croll,? or <E>xit ?\?${ALONE_OR_TEXT}
Pattern3=Press <RETURN> or <S>croll ?\?${ALONE_OR_TEXT}
Pattern4=REPly to topic, +QUIt reading *$
Pattern5=or <RETURN> to continue \?${ALONE}
Banner1=STArt new topic, +#,#-# read prior *$
Banner2=PERmanently ignore this topic *$
Banner3=MARk or UNMark this topic *$

[Delphi]
Pattern1=FORUM>Reply, Add, Read, "\?" or Exit>${ALONE_UNLESS_CHOSEN}
Pattern2=Press RETURN for related Message\(s\)\. *$
Pattern3=End of Thread\. +Press RETURN to resume\. *$
WeakPattern1=More\?(?: *(?:${ANSWER}|yes|no))? *$

[BIX]
Pattern1=\.More\.\.(?:${ALONE}|(?<text>[^.].*))

[PCBoard]
Pattern1=\(\d+ min left\),? (?:\(\w+\)\w*, )*More\?${THEN_TEXT}

[ProDoor]
Pattern1=\(\d+ left\) More: \(Enter\) or \(Y\)es, \(N\)o, \(NS\)non-stop\? ?(?:${ANSWER}? *$|${ANSWER}? {20,58})?

[Wildcat!]
Pattern1= *-(?: More |Pause)- \[C]ontinue(?:, \[[SN]]\w+){1,2}\? ?(?:\[C] ?)?[CNScns]?
Pattern2=\[C]ontinue(?:, \[[SNP]]\w+){1,3}\?${wipedBy(37)}

[RBBS]
Pattern1=More \(Y\),N,NS\?${ALONE_OR_TEXT}
Pattern2=More <\[Y],N(?:,[A-Z]+)*>[!?]${wipedBy(21)}

[Maximus]
Pattern1=More (?:\[Y[,/]n[,/]=]|\(n,Y,=\))[?:]${THEN_TEXT}
Pattern2=More ?\[n,Y,=]${wipedBy(11)}
Pattern3=Continue \[Y/n/=]\?${THEN_TEXT}

[Amiga]
Pattern1= *\(Pause\)\.\.\. ?More ?\([Yy]/[Nn]/[Nn][Ss]\)\?${THEN_TEXT}
Pattern2= *- More \(Y\)/N/NS\?${THEN_TEXT}
Pattern3=(?i) *More [(\[]Y/N/NS[)\]]\?${THEN_TEXT}

[MajorBBS]
Pattern1=\(N\)onstop, \(Q\)uit, or \(C\)ontinue\?${THEN_TEXT}

[WWIV]
Pattern1=More\? \[Y/n/c]${THEN_TEXT}
Pattern2=\[PAUSE](?: *$| {7})

[Synchronet]
Pattern1=\[Hit a key]${THEN_TEXT}

[Renegade]
Pattern1=Continue\? \[\(Y\)es, \(N\)o, \(C\)ontinuous]:${THEN_TEXT}
WeakPattern1= PAUSE *$

[Telegard]
Pattern1=\(\* pause \*\)(?: *$| {11})

[Mystic]
Pattern1=\[.] More: \(Y\)es, \(N\)o, \(C\)ontinu?e?o?us\?${THEN_TEXT}
Pattern2=■■■▌ Pause ▐■■■ *$

[Unix]
Pattern1=--(?:More|MORE)--(?: {10}|(?:\(\d+%\)|\(Next file: [^)]+\))?(?:\[Press space to continue, 'q' to quit\.])?(?: or \(q\)uit)?)(?: *$)?
Pattern2=End of article \d+ \(of \d+\) ?-- ?what next\? \[[npq]+]${ALONE_UNLESS_CHOSEN}
Pattern3=-- \d\d:\d\d --\S+-- \d+ MORE --help:\?--(?:\d+%|\w+)-- *$

[less]
Pattern1=lines \d+-\d+(?:/\d+)? (?:\d+%|\(END\)) *$
Pattern2= ?Manual page \S+ line \d+.{0,20} \(press h for help or q to quit\) *
WeakPattern1=: *$
WeakPattern2=\(END\) *$
WeakPattern3=lines \d+-\d+ *$

[VMS]
Pattern1= *Press RETURN (?:for more|to continue) ?\.\.\.(?:${ALONE}|(?<text>[^.].*))

[DOS]
Pattern1=-- More(?: \(\d+%\))? +--(?: *$| |(?<text>[^-,].*))
Pattern2=Press any key to continue ?\. ?\. ?\.(?: *$|(?<text> ?[^. ].*))
Pattern3=Strike a(?:ny)? key when ready ?\. ?\. ?\. *$

[Cisco]
Pattern1= --More--(?: *$| {9}| ?)
Pattern2=<--- More --->(?: *$| {14})?

[Huawei]
Pattern1= *---- More(?: \( Press 'Q' to break \))? ----(?:\[\d+D +\[\d+D| *$| {42})?

[Junos]
Pattern1=---\(more(?: \d+%)?\)---(?: *$| {40})?

[HP and Aruba]
Pattern1=(?i)-- MORE --, next page: Space, (?:next line: Enter|continue: [gc]), quit: (?:Control-C|\^C|q) ?

[MikroTik]
Pattern1=-- \[Q quit(?:\|[\w -]+)+] *

[Other boards]
Pattern1=(?i) *${MORE_AND_KEYS}
Pattern2=(?i) *-+ ?${MORE_AND_KEYS}
Pattern3=(?i) *\[ ?${MORE_AND_KEYS}
Pattern4=(?i) *--{0,3}(?:=? ?| ?[<\[(])more(?: ?=?|[>\])] ?)-{1,4}(?:${ALONE}|(?<text> *[(\[].*))
Pattern5=-More-(?<text>[^a-z-].*|[a-z]+ .*)
Pattern6= *Press ${A_KEY} ${TO_GO_ON}(?: ?\.\.+| ?[:?!>]| \(Q to quit\))? *$
Pattern7= *Hit ${A_KEY} ${TO_GO_ON}(?: ?\.\.+| ?[:?!>])? *$
Pattern8= *\[Press ${A_KEY}(?: ${TO_GO_ON})?] *$
Pattern9=(?i) *--{1,3}(?:=? ?| ?[<\[(])more(?: ?=?|[>\])] ?)-{2,4}(?: |(?<text>[^-].*))
Pattern10=(?i) *\[(?:\.{2,3} ?more ?\.{2,3}|more)](?:${ALONE}| {6,7})
Pattern11=\[More](?<text>[^ .,;].*|  .*)
Pattern12=Press (?:a key|any key|RETURN|Enter)\.\.\. *$
Pattern13=-Press Any Key-${ALONE}
WeakPattern1=(?i)\[more][ ]
WeakPattern2=--? ?(?:Pause|PAUSE) ?--? *$
WeakPattern3=<PAUSE> *$
`;
