import './welcome.css';
import { File, FileDown, FolderOpen, Pencil } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { parseRic, preview, reframe, SCREEN } from 'ric-core';
import { useAbout, useApp } from '../state/hooks';
import { FittedBitmap } from '../widgets/fitted-bitmap';
import { openSample } from './open-sample';
import { buildSamples } from './samples';

const MOST_RECENT = 5;

export function Welcome(): ReactElement {
  const { ipc, commands } = useApp();
  const recent = useAbout((about) => about.recent);
  return (
    <div className="welcome grow">
      <section className="welcome-drop">
        <FileDown />
        <h2>Drop a RIC file or a folder here</h2>
        <p className="muted">See it exactly as the NXT would. Archives, RICScript and images work too.</p>
        <div className="row wrap">
          <button className="primary" onClick={() => commands.run('open-files')}>
            <File /> Open…
          </button>
          <button onClick={() => commands.run('open-folder')}>
            <FolderOpen /> Open folder…
          </button>
          <button onClick={() => commands.run('new-picture')}>
            <Pencil /> New picture
          </button>
        </div>
        <button className="link" onClick={() => commands.run('show-guide')}>
          Put a picture on your robot, step by step
        </button>
      </section>

      <section className="stack">
        <h2>Or try a sample</h2>
        <Samples />
      </section>

      {recent.length > 0 && (
        <section className="stack">
          <h2>Recent</h2>
          <ul className="recent">
            {recent.slice(0, MOST_RECENT).map(({ name, folder, at }, index) => (
              <li key={`${folder}/${name}`}>
                <button className="quiet" onClick={() => void ipc.openRecent(index)}>
                  <span className="ellipsis">{name}</span>
                  {at && <span className="ellipsis muted">› {at}</span>}
                  <span className="grow ellipsis muted">{folder}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

function Samples(): ReactElement {
  const app = useApp();
  const samples = useMemo(() => buildSamples(), []);
  const bitmaps = useMemo(
    () => samples.map(({ bytes }) => reframe(preview(parseRic(bytes)).bitmap, SCREEN)),
    [samples],
  );
  return (
    <div className="samples">
      {samples.map(({ name, caption }, index) => (
        <button key={name} onClick={() => void openSample(app, samples, samples[index]!)}>
          <FittedBitmap bitmap={bitmaps[index]!} width={120} height={77} />
          {caption}
        </button>
      ))}
    </div>
  );
}
