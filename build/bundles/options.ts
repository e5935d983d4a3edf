import type { BuildOptions, Plugin } from 'esbuild';
import { ROOT } from '../root';

/**
 * Replaces a module named word-list.ts with the values that it exports. As one string, a list costs a run next to
 * nothing until a word is looked up; as its package's arrays, it would be parsed at each start.
 */
const WORD_LIST_AS_TEXT: Plugin = {
  name: 'word list as text',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]word-list\.ts$/ }, ({ path }) => ({
      contents: Object.entries(require(path) as object)
        .map(([name, value]) => {
          if (typeof value !== 'string') throw new Error(`${path} may export only strings, and ${name} is none.`);
          return `export const ${name} = ${JSON.stringify(value)};`;
        })
        .join('\n'),
    }));
  },
};

export const FOR_ANY_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  logLevel: 'warning',
  plugins: [WORD_LIST_AS_TEXT],
};

/** The target is the oldest Node that package.json allows. */
export const FOR_NODE: BuildOptions = { ...FOR_ANY_BUNDLE, platform: 'node', target: 'node20' };
