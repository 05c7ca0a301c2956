import { memo, useMemo, useState, type ReactElement } from 'react';
import type { Op } from 'ric-core';
import { documentOf } from '../model/draft';
import type { Opened, Picture } from '../model/shown';
import { isAdjusting } from '../state/viewer-controls';
import { useApp, useControls, useEditing, useInspector } from '../state/hooks';
import { FontSections } from './font';
import { Frames } from './frames';
import { Parameters } from './parameters';
import { ProgramCall } from './program-call';
import { Records } from './records';
import { Section } from './section';
import { Sprites } from './sprites';
import { Problems, Summary } from './summary';
import { Varmaps } from './varmaps';

function indexesOf(ops: readonly Op[], type: Op['type']): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < ops.length; index++) if (ops[index]!.type === type) indexes.push(index);
  return indexes;
}

type UpperSectionsProps = { readonly settled: Picture; readonly opened: Opened; readonly hasFrames: boolean };

/** None of these changes while a parameter moves, so only the controls that show its value are rendered again. */
const UpperSections = memo(function UpperSections({ settled, opened, hasFrames }: UpperSectionsProps) {
  const { frameTimes, font } = opened.facts;
  return (
    <>
      <Summary picture={settled} />
      <Problems picture={settled} />
      {frameTimes && hasFrames && <Frames opened={opened} times={frameTimes} />}
      <Parameters opened={opened} />
      {font && <FontSections opened={opened} font={font} />}
      <ProgramCall opened={opened} />
    </>
  );
});

export function Details({ picture }: { readonly picture: Picture }): ReactElement {
  const app = useApp();
  const { item, bytes, file, facts } = picture;
  // Unlike the picture, this stays the same object while parameters move.
  const opened = useMemo(() => ({ item, bytes, file, facts }), [item, bytes, file, facts]);
  const sprites = useMemo(() => indexesOf(file.ops, 'sprite'), [file]);
  const varmaps = useMemo(() => indexesOf(file.ops, 'varmap'), [file]);

  // What is said above the sliders depends on their values; changing it mid-drag would move them.
  const isMoving = useControls(isAdjusting) || picture.scene.isHurried;
  const [settled, setSettled] = useState(picture);
  if (settled !== picture && (!isMoving || settled.file !== file)) setSettled(picture);

  // While frames or letters are edited, records and sprites are hidden until the user asks for them.
  const edited = useEditing(({ draft }) => documentOf(draft)?.kind);
  const isOnlyDrawing = edited !== undefined && edited !== 'records';
  const wantsRecords = useInspector(({ sections }) => sections.records !== undefined);
  if (isOnlyDrawing && !wantsRecords)
    return (
      <>
        <Summary picture={settled} />
        <Problems picture={settled} />
        <ProgramCall opened={opened} />
        <p className="summary">
          <button className="link" onClick={() => app.inspector.showSection('records')}>
            Add shapes, or see how it is stored
          </button>
        </p>
      </>
    );

  const opensSprites = facts.nature.kind === 'parameterised' && !facts.frameTimes;
  return (
    <>
      <UpperSections settled={settled} opened={opened} hasFrames={edited !== 'animation'} />
      <Section id="records" title="Records" count={file.ops.length}>
        <Records picture={picture} />
      </Section>
      {sprites.length > 0 && (
        <Section id="sprites" title="Sprites" count={sprites.length} startsOpen={opensSprites}>
          <Sprites picture={picture} records={sprites} />
        </Section>
      )}
      {varmaps.length > 0 && (
        <Section id="varmaps" title="Varmaps" count={varmaps.length}>
          <Varmaps picture={picture} records={varmaps} />
        </Section>
      )}
    </>
  );
}
