import './app.css';
import { useEffect, type ReactElement } from 'react';
import { BrickBar } from '../brick/brick-bar';
import { useDocument } from '../state/document';
import { isUnsaved, useEditing } from '../state/editing';
import { useGallery } from '../state/gallery';
import { DropTarget } from './drop-target';
import { Guard } from './guard';
import { Notices } from './notices';
import { Panes } from './panes';
import { StatusBar } from './status-bar';
import { useSurroundings } from './surroundings-loader';

export function App(): ReactElement {
  const { Welcome, Dialogs } = useSurroundings();
  const isOpen = useGallery(({ title }) => title !== undefined);
  return (
    <Guard>
      <main>
        <Title />
        {isOpen ? <Panes /> : Welcome && <Welcome />}
      </main>
      <DropTarget />
      <BrickBar />
      {isOpen && <StatusBar />}
      {Dialogs && <Dialogs />}
      <Notices />
    </Guard>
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
