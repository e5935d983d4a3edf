import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseValue, SETTINGS, SETTING_NAMES, type SettingName } from '../../../../shared/settings';
import type { ExclusionGroup } from '../../../../shared/settings/schema';
import { sameValue } from '../../../../shared/settings/values';
import { editSettings, useSettings } from '../../../stores/settings/store';
import { IconButton } from '../../../ui/Button';
import { Checkbox, Field, NumberField } from '../../../ui/fields';
import { CheckedTextField } from './CheckedTextField';
import { Chips } from './Chips';
import { ExclusionGroups } from './ExclusionGroups';

/** A form for each setting that is declared in a section of the file. */
export function SectionFields({ section }: { section: string }): ReactNode {
  const names = SETTING_NAMES.filter((name) => SETTINGS[name].section === section && name !== 'computerMark');
  return names.map((name) => <SettingRow key={name} name={name} />);
}

function SettingRow({ name }: { name: SettingName }): ReactNode {
  const value = useSettings((state) => state.draft[name]);
  const setting = SETTINGS[name];
  const onChange = (next: unknown): void => editSettings((draft) => ({ ...draft, [name]: next }));
  return (
    <div className={`setting setting-${setting.type}`}>
      <SettingField {...{ name, value, onChange }} />
      {!sameValue(value, setting.default) && (
        <IconButton icon={RotateCcw} label={`Reset “${setting.label}”`} onClick={() => onChange(setting.default)} />
      )}
    </div>
  );
}

function SettingField(props: { name: SettingName; value: unknown; onChange(value: unknown): void }): ReactNode {
  const { name, value, onChange } = props;
  const setting = SETTINGS[name];
  const common = { label: setting.label, hint: setting.help, onChange };
  switch (setting.type) {
    case 'switch':
      return <Checkbox {...common} checked={value as boolean} />;
    case 'integer':
      return <NumberField {...common} value={value as number} min={setting.min} max={setting.max} />;
    case 'text':
    case 'character': {
      const check = (text: string): string | undefined => {
        const { problem } = parseValue(setting, text);
        return problem && `This ${problem}`;
      };
      return <CheckedTextField {...common} mono value={value as string} check={check} />;
    }
    case 'list':
    case 'numbered':
      return (
        <Field label={setting.label} hint={setting.help}>
          {(control) => <Chips {...control} items={value as string[]} onChange={onChange} />}
        </Field>
      );
    case 'groups':
      return <ExclusionGroups {...common} groups={value as ExclusionGroup[]} />;
  }
}
