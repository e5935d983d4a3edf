// The window's one diff view. It outlives the component that shows it, because making one takes time.
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { showToast } from '../../../stores/messages/toasts';
import { moveTo } from '../../../stores/review/cursor';
import { noteInView } from '../../../stores/review/preview';
import { type } from '../../../stores/review/typing';
import { DiffView, type Geometry } from './diff-view';

export const useGeometry = create<Geometry>(() => ({ paneLeft: 0, textLeft: 0, scrollLeft: 0, columnWidth: 1 }));

/** Counts the times that lines have moved up or down. */
export const useRowMoves = create<number>(() => 0);

let view: DiffView | undefined;

export function diffView(): DiffView {
  return (view ??= new DiffView({
    onPlace: moveTo,
    onGeometry: (geometry) => shallow(geometry, useGeometry.getState()) || useGeometry.setState(geometry),
    onView: noteInView,
    onRowsMoved: () => useRowMoves.setState((count) => count + 1, true),
    onType: type,
    onTypeInSource: () => showToast('A line marked − is the original. Type in a line of the result.', 'info'),
  }));
}
