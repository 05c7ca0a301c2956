import './app.css';
import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { useDocument } from '../document/store';
import { useGallery } from '../gallery/store';
import { DropTarget } from './drop-target';
import { Guard } from './guard';
import { Notices } from './notices';
import { Panes } from './panes';
import { useSession } from './session';
import { StatusBar } from './status-bar';

// Neither is needed to show a picture, so neither delays it.
const Welcome = lazy(() => import('../welcome/welcome'));
const Dialogs = lazy(() => import('./dialogs'));

export function App(): ReactElement {
  const isOpen = useGallery(({ title }) => title !== undefined);
  const hasDialog = useSession(({ dialog, imports }) => dialog !== undefined || imports.length > 0);
  return (
    <Guard>
      <main>
        <Title />
        <Suspense>{isOpen ? <Panes /> : <Welcome />}</Suspense>
      </main>
      {isOpen && <StatusBar />}
      <Suspense>{hasDialog && <Dialogs />}</Suspense>
      <Notices />
      <DropTarget />
    </Guard>
  );
}

function Title(): ReactElement {
  const name = useDocument(({ shown }) => shown?.item.name);
  const title = name === undefined ? 'RIC Viewer' : `${name} – RIC Viewer`;
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1 className="visually-hidden">{title}</h1>;
}
