import './inspector.css';
import './parameters.css';
import './contents.css';
import * as Tabs from '@radix-ui/react-tabs';
import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import { plural } from 'ric-core/internal';
import { pictureOf, type Failure, type Shown } from '../model/shown';
import { useApp, useEditorParts, useInspector } from '../state/hooks';
import { Details } from './details';
import { HexView } from './hex-view';
import { Section } from './section';
import { FaultySource, Source } from './source';

export function Inspector(): ReactElement {
  const { inspector } = useApp();
  const tab = useInspector((state) => state.tab);
  const showTab = (chosen: string): void => inspector.showTab(chosen as typeof tab);
  return (
    <Tabs.Root className="tabs column" value={tab} onValueChange={showTab}>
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
  const shown = useShownAfterStepping();
  return shown && ('problem' in shown ? <FailureDetails failure={shown} /> : <Details picture={shown} />);
}

function SourceTab(): ReactElement {
  const shown = useShownAfterStepping();
  const editor = useEditorParts();
  if (editor) return <editor.SourceEditor />;
  const picture = pictureOf(shown);
  const failure = shown && 'problem' in shown ? shown : picture?.outdatedBy;
  if (failure?.mistake) return <FaultySource problem={failure.problem} mistake={failure.mistake} />;
  if (picture) return <Source bytes={picture.bytes} />;
  return <p className="muted summary">There are no records to show as RICScript.</p>;
}

/** Fast stepping does not render the inspector. If something else does, it gets the present file. */
function useShownAfterStepping(): Shown | undefined {
  const { display, stepping } = useApp();
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stops = [display, stepping].map(({ view }) =>
        view.subscribe(() => stepping.state.isFast || onChange()),
      );
      return () => stops.forEach((stop) => stop());
    },
    [display, stepping],
  );
  return useSyncExternalStore(subscribe, () => display.state.shown);
}

function FailureDetails({ failure: { title, bytes } }: { readonly failure: Failure }): ReactElement {
  return (
    <>
      <div className="summary">
        <h2>{title}</h2>
        {bytes && <p className="muted">{plural(bytes.length, 'byte')}</p>}
      </div>
      {bytes && bytes.length > 0 && (
        <Section id="contents" title="Contents" startsOpen>
          <HexView bytes={bytes} />
        </Section>
      )}
    </>
  );
}
