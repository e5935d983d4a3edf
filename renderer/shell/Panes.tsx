import { useRef, useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator, type PanelImperativeHandle } from 'react-resizable-panels';
import { useQueue } from '../stores/queue/store';
import { useNavigation } from '../stores/settings/navigation';
import { isQueueOpen, setView, useShell } from '../stores/window/store';
import { QueuePanel, QueueRail } from '../views/queue/QueuePanel';

const QUEUE_WIDTH = { min: 216, usual: 320, shareOfWindow: 0.16 };
const SMALL_WINDOW = matchMedia('(width < 1300px)');

function followWindowSize(onChange: () => void): () => void {
  SMALL_WINDOW.addEventListener('change', onChange);
  return () => SMALL_WINDOW.removeEventListener('change', onChange);
}

/** The list of files, and beside it the desk. */
export function Panes({ children }: { children: ReactNode }): ReactNode {
  const queue = useRef<PanelImperativeHandle>(null);
  const isOpen = useQueue((state) => state.isOpen);
  const isWanted = useShell(isQueueOpen);
  // With the settings open, a small window gives the list's room to the diff.
  const isSmall = useSyncExternalStore(followWindowSize, () => SMALL_WINDOW.matches);
  const hasRoom = !(useNavigation((settings) => settings.open) && isSmall);
  const { queueWidth = Math.min(innerWidth * QUEUE_WIDTH.shareOfWindow, QUEUE_WIDTH.usual) } = useShell.getState().view;

  return (
    <>
      {isOpen && hasRoom && !isWanted && <QueueRail />}
      <Group
        className="panes"
        onLayoutChanged={(_layout, { isUserInteraction }) => {
          // The panel has its new width once it has been drawn.
          if (isUserInteraction)
            requestAnimationFrame(
              () => queue.current && setView({ queueWidth: Math.round(queue.current.getSize().inPixels) }),
            );
        }}
      >
        {isOpen && hasRoom && isWanted && (
          <>
            <Panel
              id="queue"
              className="pane"
              panelRef={queue}
              defaultSize={Math.max(queueWidth, QUEUE_WIDTH.min)}
              minSize={QUEUE_WIDTH.min}
              maxSize="60%"
              groupResizeBehavior="preserve-pixel-size"
            >
              <QueuePanel />
            </Panel>
            <Separator className="pane-edge" aria-label="Resize the list" />
          </>
        )}
        <Panel id="desk" className="pane">
          {children}
        </Panel>
      </Group>
    </>
  );
}
