import './app.css';
import { useEffect, type ReactElement } from 'react';
import { useDocument } from '../document/store';
import { useGallery } from '../gallery/store';
import { DropTarget } from './drop-target';
import { Guard } from './guard';
import { Notices } from './notices';
import { onDemand } from './on-demand';
import { Panes } from './panes';
import { useSession } from './session';
import { StatusBar } from './status-bar';

// Neither is needed to show a picture, so neither delays it.
const Welcome = onDemand(() => import('../welcome/welcome'));
const Dialogs = onDemand(() => import('./dialogs'));

export function App(): ReactElement {
  const isOpen = useGallery(({ title }) => title !== undefined);
  const hasDialog = useSession(({ dialog, imports }) => dialog !== undefined || imports.length > 0);
  return (
    <Guard>
      <main>
        <Title />
        {isOpen ? <Panes /> : <Welcome />}
      </main>
      {isOpen && <StatusBar />}
      {hasDialog && <Dialogs />}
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
