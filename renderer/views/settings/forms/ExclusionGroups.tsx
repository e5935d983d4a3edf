import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { groupNameProblem } from '../../../../shared/settings/check';
import { parseExtensions } from '../../../../shared/settings/read';
import { freeKey } from '../../../../shared/settings/rules';
import type { ExclusionGroup } from '../../../../shared/settings/schema';
import { Button, IconButton } from '../../../ui/Button';
import { CheckedTextField } from './CheckedTextField';
import { Chips } from './Chips';

interface Props {
  label: string;
  hint: string;
  groups: readonly ExclusionGroup[];
  onChange(groups: ExclusionGroup[]): void;
}

function splitExtensions(typed: string): string[] {
  return parseExtensions(typed.toUpperCase().replace(/[\s,]+/g, ';'), ';');
}

export function ExclusionGroups({ label, hint, groups, onChange }: Props): ReactNode {
  const freeName = freeKey(
    'Group',
    groups.map(({ name }) => ({ key: name })),
  );
  return (
    <div className="stack">
      <div>
        <h3>{label}</h3>
        <p className="field-note">{hint}</p>
      </div>
      {groups.map((group, at) => (
        <div key={at} className="exclusion-group">
          <CheckedTextField
            label={`Name of group ${at + 1}`}
            value={group.name}
            check={groupNameProblem}
            onChange={(name) => onChange(groups.with(at, { ...group, name }))}
          />
          <IconButton icon={Trash2} label={`Delete ${group.name}`} onClick={() => onChange(groups.toSpliced(at, 1))} />
          <Chips
            aria-label={`Extensions in ${group.name}`}
            items={group.extensions}
            split={splitExtensions}
            onChange={(extensions) => onChange(groups.with(at, { ...group, extensions }))}
          />
        </div>
      ))}
      <div className="row">
        <Button icon={Plus} onClick={() => onChange([...groups, { name: freeName, extensions: [] }])}>
          Add group
        </Button>
      </div>
    </div>
  );
}
