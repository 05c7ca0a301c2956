import './window.css';
import { lazy, Suspense, useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { BrickBar } from '../brick/brick-bar';
import { isUnsaved } from '../model/draft';
import { guideWidth } from '../model/pane-widths';
import { useDisplay, useEditing, useGallery, useInspector, usePictureAlone } from '../state/hooks';
import { subscribeToResize } from '../ui/use-size';
import { DropTarget } from './drop-target';
import { ErrorGuard } from './error-guard';
import type { LateParts, LoadedParts } from './late-parts-loader';
import { Panes } from './panes';
import { StatusBar } from './status-bar';

const GuidePane = lazy(async () => ({ default: (await import('./guide-pane')).GuidePane }));

export function MainWindow({ lateParts }: { readonly lateParts: LateParts }): ReactElement {
  const parts = useStore(lateParts.view);
  const isOpen = useGallery(({ title }) => title !== undefined);
  const isAlone = usePictureAlone();
  return (
    <ErrorGuard>
      <main>
        <Title />
        <MainArea {...{ isOpen, parts }} />
      </main>
      <DropTarget />
      {!isAlone && <BrickBar />}
      <StatusBar showsFacts={isOpen && !isAlone} />
      {parts.Dialogs && <parts.Dialogs />}
    </ErrorGuard>
  );
}

function MainArea({ isOpen, parts }: Readonly<{ isOpen: boolean; parts: LoadedParts }>): ReactElement {
  const total = useSyncExternalStore(subscribeToResize, () => window.innerWidth);
  const isAlone = usePictureAlone();
  const hasGuide = useInspector(({ isGuideOpen }) => isGuideOpen) && !isAlone;
  const guide = hasGuide ? guideWidth(total) : 0;
  return (
    <>
      {isOpen ? <Panes {...{ total, guide, parts }} /> : parts.Welcome && <parts.Welcome />}
      <Suspense>{hasGuide && <GuidePane width={guide} />}</Suspense>
    </>
  );
}

function Title(): ReactElement {
  const name = useDisplay(({ shown }) => shown?.item.name);
  const mark = useEditing(({ draft }) => isUnsaved(draft)) ? '• ' : '';
  const title = name === undefined ? 'RIC Viewer' : `${mark}${name} – RIC Viewer`;
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1 className="visually-hidden">{title}</h1>;
}
