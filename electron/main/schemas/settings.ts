// The shapes of the settings that the page may send. They derive from the declarations in shared/settings.
import * as v from 'valibot';
import type { Rule, Service } from '../../../shared/engine';
import { parseValue, SETTINGS, SETTING_NAMES, type Setting, type Settings } from '../../../shared/settings';
import { SKIP_COUNT_RANGE } from '../../../shared/settings/rules';

/** A line break would become a line of its own in the file. */
const line = v.pipe(v.string(), v.regex(/^[^\r\n]*$/));

function integer({ min, max }: { min: number; max: number }): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

const key = v.pipe(v.string(), v.regex(/^\w+$/));
const count = integer(SKIP_COUNT_RANGE);

export const ruleSchema: v.GenericSchema<Rule> = v.union([
  v.object({
    kind: v.literal('skip'),
    key,
    text: line,
    blanksBefore: count,
    linesAfter: count,
    linesAfterPartial: count,
  }),
  v.object({ kind: v.picklist(['pattern', 'weak', 'banner']), key, source: line }),
]);

const serviceEntries = { name: line, fullLine: v.boolean(), rules: v.array(ruleSchema) };

/** Drops `shipped`, so that rules from the page always run on the engine that cannot hang. */
export const serviceSchema: v.GenericSchema<Service> = v.object({
  ...serviceEntries,
  builtIn: v.optional(v.boolean()),
});

function schemaOf(setting: Setting): v.GenericSchema {
  switch (setting.type) {
    case 'integer':
      return integer(setting);
    case 'switch':
      return v.boolean();
    case 'text':
      return line;
    case 'character':
      return v.pipe(
        v.string(),
        v.check((text) => parseValue(setting, text).value === text),
      );
    case 'list':
    case 'numbered':
      return v.array(line);
    case 'groups':
      return v.array(v.object({ name: line, extensions: v.array(line) }));
  }
}

export const settingsSchema = v.object({
  ...Object.fromEntries(SETTING_NAMES.map((name) => [name, schemaOf(SETTINGS[name])])),
  profiles: v.array(v.object({ ...serviceEntries, renamedFrom: v.optional(line) })),
}) as unknown as v.GenericSchema<Settings>;
