// window.json. Each value is read on its own, so that a bad or missing one costs only itself.
import * as v from 'valibot';

const size = v.pipe(v.number(), v.integer(), v.minValue(1));
const position = v.pipe(v.number(), v.integer());

export const viewSchema = v.object({
  layout: v.fallback(v.picklist(['auto', 'side-by-side', 'inline']), 'auto'),
  fold: v.fallback(v.boolean(), true),
  lists: v.fallback(v.picklist(['auto', 'open', 'closed']), 'auto'),
  blanks: v.fallback(v.boolean(), false),
  colours: v.fallback(v.boolean(), false),
  queueOpen: v.fallback(v.boolean(), true),
  queueWidth: v.fallback(v.optional(size), undefined),
});

const memorySchema = v.object({
  version: v.fallback(v.literal(1), 1),
  bounds: v.fallback(v.optional(v.object({ x: position, y: position, width: size, height: size })), undefined),
  maximized: v.fallback(v.boolean(), false),
  zoom: v.fallback(v.pipe(v.number(), v.minValue(-5), v.maxValue(5)), 0),
  theme: v.fallback(v.picklist(['system', 'light', 'dark']), 'system'),
  view: v.fallback(viewSchema, v.parse(viewSchema, {})),
  recent: v.fallback(v.array(v.string()), []),
  outputFolder: v.fallback(v.optional(v.string()), undefined),
});

/** What the window remembers from one launch to the next. */
export type Memory = v.InferOutput<typeof memorySchema>;

export function parseMemory(text: string): Memory {
  try {
    return v.parse(memorySchema, JSON.parse(text));
  } catch {
    return v.parse(memorySchema, {});
  }
}
