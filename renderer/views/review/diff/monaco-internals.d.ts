// The parts of Monaco's internals that monaco.ts uses. Its version is pinned for their sake.
declare module 'monaco-editor/editor/common/core/ranges/lineRange' {
  export class LineRange {
    constructor(startLineNumber: number, endLineNumberExclusive: number);
  }
}

declare module 'monaco-editor/editor/common/diff/rangeMapping' {
  import type { LineRange } from 'monaco-editor/editor/common/core/ranges/lineRange';

  export class DetailedLineRangeMapping {
    constructor(original: LineRange, modified: LineRange, innerChanges: never[]);
  }
}

declare module 'monaco-editor/editor/common/viewModel/monospaceLineBreaksComputer' {
  export class MonospaceLineBreaksComputerFactory {
    createLineBreaksComputer(): { addRequest(): void; finalize(): null[] };
  }
}
