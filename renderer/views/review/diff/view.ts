// The window's one diff view. It outlives the component that shows it, because making one takes time.
import { create } from 'zustand';
import { useCursor } from '../../../stores/review/cursor';
import { DiffView, type Geometry } from './diff-view';

export const useGeometry = create<Geometry>(() => ({ paneLeft: 0, textLeft: 0, scrollLeft: 0, columnWidth: 1 }));

useCursor.subscribe(({ find }, before) => find !== before.find && diffView().find());

let view: DiffView | undefined;

export function diffView(): DiffView {
  return (view ??= new DiffView({
    onPlace: ({ change, ...place }) => useCursor.setState(change < 0 ? place : { ...place, stop: change }),
    onGeometry: (geometry) => useGeometry.setState(geometry),
  }));
}
