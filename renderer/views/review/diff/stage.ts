// Puts a layout into the diff editor: as a patch of the models on show where that is small, and else as new models.
import type { editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import { FOLD, rangesBetweenFolds } from './folds';
import type { Layout } from './layout';
import { LABELS, setChangedRows } from './monaco';
import { RowModel, type RowPatch } from './row-model';

/** Monaco makes a new model faster than it edits more rows than this. */
const MAX_PATCH_ROWS = 3000;
/** Showing this many characters takes long enough to be done in steps. */
const LARGE_TEXT = 2_000_000;

export interface Staged {
  layout: Layout;
  fold: boolean;
  left: RowModel;
  right: RowModel;
  viewModel: editor.IDiffEditorViewModel;
}

/**
 * Undefined, with nothing changed, if the layout is too unlike the one on show.
 *
 * @param typed rows of the old layout that the user has typed over. They are put right, however many they are.
 */
export function patchStage(old: Staged, layout: Layout, fold: boolean, typed?: LineRange): Staged | undefined {
  const isAlike =
    old.layout.shown.id === layout.shown.id && old.layout.isInline === layout.isInline && old.fold === fold;
  if (!isAlike) return undefined;
  const isLarge = (patch: RowPatch | undefined): boolean =>
    !typed && patch !== undefined && Math.max(patch.end, patch.newEnd) - patch.start > MAX_PATCH_ROWS;
  const shared = layout.endsSharedWith(old.layout);
  const untyped = typed && {
    head: Math.min(shared.head, typed.start),
    tail: Math.min(shared.tail, old.layout.rowCount - typed.end),
  };
  const [leftPatch, rightPatch] = [old.left.patchTo(layout, shared), old.right.patchTo(layout, untyped ?? shared)];
  if (isLarge(leftPatch) || isLarge(rightPatch)) return undefined;

  old.left.apply(leftPatch, layout);
  old.right.apply(rightPatch, layout);
  setChangedRows(old.right.model, rangesBetweenFolds(layout));
  return { ...old, layout };
}

export async function replaceStage(
  diff: editor.IStandaloneDiffEditor,
  old: Staged | undefined,
  layout: Layout,
  fold: boolean,
): Promise<Staged> {
  const letInputThrough = (): Promise<void> | undefined =>
    layout.shown.source.length > LARGE_TEXT ? new Promise((resolve) => setTimeout(resolve)) : undefined;
  await letInputThrough();
  const left = new RowModel('left', layout);
  await letInputThrough();
  const right = new RowModel('right', layout);
  await letInputThrough();

  // Emptied first, or Monaco would lay out the old text with the new options.
  diff.setModel(null);
  old?.viewModel.dispose();
  old?.right.model.dispose();
  old?.left.model.dispose();
  setChangedRows(right.model, rangesBetweenFolds(layout));
  diff.updateOptions({
    ...LABELS,
    renderSideBySide: !layout.isInline,
    hideUnchangedRegions: { ...FOLD, enabled: fold },
  });
  const viewModel = diff.createViewModel({ original: left.model, modified: right.model });
  await viewModel.waitForDiff();
  diff.setModel(viewModel);
  return { layout, fold, left, right, viewModel };
}
