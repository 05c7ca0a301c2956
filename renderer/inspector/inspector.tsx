import './inspector.css';
import './parameters.css';
import './contents.css';
import * as Tabs from '@radix-ui/react-tabs';
import { useSyncExternalStore, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { pictureOf, useDocument, type Failure, type Shown } from '../state/display';
import { useEditorParts } from '../state/editing';
import { isRushing, usePace } from '../state/fast-stepping';
import { useInspectorTab } from '../state/inspector';
import { Details } from './details';
import { HexView } from './hex-view';
import { Section } from './section';
import { FaultySource, Source } from './source';

export function Inspector(): ReactElement {
  const { tab } = useInspectorTab();
  return (
    <Tabs.Root
      className="tabs"
      value={tab}
      onValueChange={(chosen) => useInspectorTab.setState({ tab: chosen })}
    >
      <Tabs.List className="bar" aria-label="Inspector">
        <Tabs.Trigger value="details">Details</Tabs.Trigger>
        <Tabs.Trigger value="source">Source</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="details">
        <DetailsTab />
      </Tabs.Content>
      <Tabs.Content value="source">
        <SourceTab />
      </Tabs.Content>
    </Tabs.Root>
  );
}

function DetailsTab(): ReactElement | undefined {
  const shown = useShownAtRest();
  return shown && ('problem' in shown ? <FailureDetails failure={shown} /> : <Details picture={shown} />);
}

function SourceTab(): ReactElement {
  const shown = useShownAtRest();
  const editor = useEditorParts();
  if (editor) return <editor.SourceEditor />;
  const picture = pictureOf(shown);
  const failure = shown && 'problem' in shown ? shown : picture?.outdatedBy;
  if (failure?.mistake) return <FaultySource problem={failure.problem} mistake={failure.mistake} />;
  if (picture) return <Source bytes={picture.bytes} />;
  return <p className="muted summary">There are no records to show as RICScript.</p>;
}

/** In a rush the inspector is not told of each file. If it is drawn for another reason, it takes the present one. */
function useShownAtRest(): Shown | undefined {
  return useSyncExternalStore(subscribeAtRest, () => useDocument.getState().shown);
}

function subscribeAtRest(onChange: () => void): () => void {
  const stops = [useDocument, usePace].map((store) => store.subscribe(() => isRushing() || onChange()));
  return () => stops.forEach((stop) => stop());
}

function FailureDetails({ failure: { title, bytes } }: { readonly failure: Failure }): ReactElement {
  return (
    <>
      <div className="summary">
        <h2>{title}</h2>
        {bytes && <p className="muted">{plural(bytes.length, 'byte')}</p>}
      </div>
      {bytes && bytes.length > 0 && (
        <Section title="Contents" startsOpen>
          <HexView bytes={bytes} />
        </Section>
      )}
    </>
  );
}
