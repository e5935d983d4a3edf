import './Toolbar.css';
import { ChevronDown, CircleHelp, Settings } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SETTINGS } from '../../../shared/settings';
import { modeOf, override, setMode, useOptions, type Mode } from '../../stores/options/store';
import { usePreview } from '../../stores/review/preview';
import { useRun } from '../../stores/run/store';
import { Button } from '../../ui/Button';
import { Checkbox, NumberField, Segmented, SelectField } from '../../ui/fields';
import { below, Popover, type Point } from '../../ui/Popover';
import { CommandButton } from '../commands/CommandButton';

const MODES: { value: Mode; label: string }[] = [
  { value: 'wrap', label: 'Wrap' },
  { value: 'unwrap', label: 'Unwrap' },
  { value: 'noWrap', label: 'No wrap' },
  { value: 'count', label: 'Count' },
];

const MORE_SWITCHES = ['keepCodes', 'keepScreens', 'stripPages', 'keepHyphens', 'chop', 'toUtf8', 'keepDate'] as const;

type LogChoice = 'detect' | 'always' | 'never';

const LOG_CHOICES: { value: LogChoice; label: string }[] = [
  { value: 'detect', label: 'Detect' },
  { value: 'always', label: 'Yes' },
  { value: 'never', label: 'No' },
];

export function Toolbar(): ReactNode {
  const { width, justify } = useOptions((state) => state.settings);
  const mode = useOptions(modeOf);
  const isSaving = useRun((run) => run.saving !== undefined);
  return (
    <header className="bar toolbar">
      <fieldset aria-label="How to clean" disabled={isSaving}>
        <Segmented label="Mode" value={mode} options={MODES} onChange={setMode} />
        <NumberField
          inline
          label="Width"
          value={width}
          min={SETTINGS.width.min}
          max={SETTINGS.width.max}
          disabled={mode === 'unwrap' || mode === 'noWrap'}
          onChange={(width) => override({ width })}
        />
        <Checkbox
          label="Justify"
          title={SETTINGS.justify.help}
          checked={justify}
          disabled={mode !== 'wrap'}
          onChange={(justify) => override({ justify })}
        />
        <span className="divider" />
        <ServiceButton />
        <MoreOptions />
      </fieldset>
      <CommandButton command="settings" icon={Settings} iconOnly="Settings" />
      <CommandButton command="help" icon={CircleHelp} iconOnly="Help" />
    </header>
  );
}

function ServiceButton(): ReactNode {
  const service = useOptions((state) => state.options.service);
  const outcome = usePreview((preview) => preview.shown?.outcome);
  const found = service.toLowerCase() === 'auto' && outcome && 'summary' in outcome ? outcome.summary.services : [];
  const name = found.length > 0 ? `Auto: ${found.join(', ')}` : service;
  return (
    <CommandButton
      command="chooseService"
      variant="quiet"
      className="service-button"
      aria-haspopup="dialog"
      aria-label={`Service ${name}`}
    >
      <span className="muted">Service</span>
      <span className="truncate service-in-use">{name}</span>
      <ChevronDown aria-hidden />
    </CommandButton>
  );
}

function MoreOptions(): ReactNode {
  const [at, setAt] = useState<Point>();
  const { settings, listFile } = useOptions();
  const log: LogChoice = settings.terminalLog ? 'always' : settings.wrapLogs ? 'never' : 'detect';
  const onCount = [...MORE_SWITCHES.map((name) => settings[name]), listFile, log !== 'detect'].filter(Boolean).length;
  return (
    <>
      <Button
        variant="quiet"
        aria-haspopup="dialog"
        aria-expanded={Boolean(at)}
        onClick={(event) => setAt(below(event))}
      >
        More {onCount > 0 && <span className="badge">{onCount} on</span>}
        <ChevronDown aria-hidden />
      </Button>
      {at && (
        <Popover label="More options" at={at} onClose={() => setAt(undefined)}>
          <div className="popover-form more-options">
            <SelectField
              inline
              label="Terminal log"
              hint="In a log, no line is joined or split."
              value={log}
              options={LOG_CHOICES}
              onChange={(log) => override({ terminalLog: log === 'always', wrapLogs: log === 'never' })}
            />
            {MORE_SWITCHES.map((name) => (
              <Checkbox
                key={name}
                label={SETTINGS[name].label}
                hint={SETTINGS[name].help}
                checked={settings[name]}
                onChange={(isOn) => override({ [name]: isOn })}
              />
            ))}
            <Checkbox
              label="List the changed files"
              hint="Write their names to CFWRAP.LST when a run ends."
              checked={listFile}
              onChange={(listFile) => useOptions.setState({ listFile })}
            />
          </div>
        </Popover>
      )}
    </>
  );
}
