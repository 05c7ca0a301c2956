import './window.css';
import { lazy, Suspense, useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { BrickBar } from '../brick/brick-bar';
import { useDocument } from '../state/display';
import { isUnsaved, useEditing } from '../state/editing';
import { useGallery } from '../state/gallery';
import { useSession } from '../state/dialogs';
import { subscribeToResize } from '../ui/use-size';
import { guideWidth } from '../model/pane-widths';
import { DropTarget } from './drop-target';
import { ErrorGuard } from './error-guard';
import { Notices } from './notices';
import { Panes } from './panes';
import { StatusBar } from './status-bar';
import { useSurroundings } from './late-parts-loader';

const GuidePane = lazy(async () => ({ default: (await import('./guide-pane')).GuidePane }));

export function App(): ReactElement {
  const { Dialogs } = useSurroundings();
  const isOpen = useGallery(({ title }) => title !== undefined);
  return (
    <ErrorGuard>
      <main>
        <Title />
        <Workplace isOpen={isOpen} />
      </main>
      <DropTarget />
      <BrickBar />
      {isOpen && <StatusBar />}
      {Dialogs && <Dialogs />}
      <Notices />
    </ErrorGuard>
  );
}

function Workplace({ isOpen }: { readonly isOpen: boolean }): ReactElement {
  const { Welcome } = useSurroundings();
  const total = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const hasGuide = useSession(({ isGuideOpen }) => isGuideOpen);
  const guide = hasGuide ? guideWidth(total) : 0;
  return (
    <>
      {isOpen ? <Panes total={total} guide={guide} /> : Welcome && <Welcome />}
      <Suspense>{hasGuide && <GuidePane width={guide} />}</Suspense>
    </>
  );
}

function Title(): ReactElement {
  const name = useDocument(({ shown }) => shown?.item.name);
  const mark = useEditing(isUnsaved) ? '• ' : '';
  const title = name === undefined ? 'RIC Viewer' : `${mark}${name} – RIC Viewer`;
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1 className="visually-hidden">{title}</h1>;
}
