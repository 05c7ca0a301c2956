import { Fragment, type ReactElement } from 'react';
import { fieldsOf, resolveRecords, unlessRefused, type Op, type PolygonOp, type SpriteOp } from 'ric-core';
import { replaceRecord, resizeSprite, withFields, withPoints } from 'ric-core/edit/internal';
import { LARGEST_SPRITE_BYTES, LAST_SLOT, referenceIn } from 'ric-core/internal';
import { usePicture } from '../../state/hooks';
import { NumberField } from '../../ui/controls';
import { MoreInSource } from '../../ui/message';
import { useEditor, useSettledFile } from '../context';
import type { Change } from '../draft/runner';
import { CopyAreaPicker } from './copy-area-picker';
import { ValueField } from './value-field';
import { VarmapEditor } from './varmap-editor';

/** A polygon can have 32,000 fields, so only the first are shown. */
const MOST_FIELDS = 65;
const LARGEST_WORD = 0xffff;
const LARGEST_SIDE = 4096;

export function RecordFields({ index }: { readonly index: number }): ReactElement | undefined {
  const editor = useEditor();
  const file = useSettledFile();
  const call = usePicture()?.scene.call;
  const record = file?.ops[index];
  if (!file || !record) return undefined;
  const resolved = unlessRefused(() => resolveRecords(file, index, index + 1, call).get(index));
  const change: Change<Op> = (next, gesture) =>
    void editor.runner.editRecords((before) => replaceRecord(before, index, next), gesture);
  const fields = (
    resolved?.fields ?? fieldsOf(record).map((field) => ({ ...field, value: field.word }))
  ).filter(({ name }) => !['count', 'rows', 'rowBytes'].includes(name));
  const slot = file.ops.slice(0, index).findLast((each) => each.type === 'varmap')?.id ?? 1;
  const lacksVarmap = fields.some(({ word, isValue }) => {
    const wanted = isValue && referenceIn(word)?.slot;
    return wanted && !file.ops.slice(0, index).some((each) => each.type === 'varmap' && each.id === wanted);
  });
  const sprite = file.ops[resolved?.spriteRecord ?? -1];

  return (
    <div className="stack" role="group" aria-label="Fields">
      <div className="record-form">
        {fields.slice(0, MOST_FIELDS).map(({ name, word, value, isValue }) => {
          const onChange = (next: number): void =>
            change(withFields(record, { [name]: next }), `${index} ${name}`);
          return (
            <Fragment key={name}>
              <span className="muted">{name}</span>
              {isValue ? (
                <ValueField {...{ name, word, value, slot, onChange }} type={record.type} />
              ) : (
                <NumberField
                  label={name}
                  value={word}
                  {...(name === 'id' ? { min: 1, max: LAST_SLOT } : { min: 0, max: LARGEST_WORD })}
                  onChange={onChange}
                />
              )}
            </Fragment>
          );
        })}
        {record.type === 'sprite' && <SpriteSize sprite={record} index={index} />}
      </div>
      {lacksVarmap && (
        <p className="warning-text small">
          No varmap has that number yet. Add one, and it maps the parameter.
        </p>
      )}
      <MoreInSource count={fields.length - MOST_FIELDS} noun="field" />
      {record.type === 'polygon' && <Corners polygon={record} onChange={change} />}
      {record.type === 'varmap' && <VarmapEditor varmap={record} onChange={change} />}
      {record.type === 'copybits' && sprite?.type === 'sprite' && (
        <CopyAreaPicker copy={record} fields={fields} sprite={sprite} onChange={change} />
      )}
    </div>
  );
}

/** Each number is tried on the sprite as it was, so that typing 1 on the way to 16 cuts nothing off. */
function SpriteSize({ sprite, index }: { readonly sprite: SpriteOp; readonly index: number }): ReactElement {
  const editor = useEditor();
  const size = { width: sprite.rowBytes * 8, height: sprite.rows };
  const most = {
    width: Math.min(Math.floor(LARGEST_SPRITE_BYTES / sprite.rows) * 8, LARGEST_SIDE),
    height: Math.min(Math.floor(LARGEST_SPRITE_BYTES / sprite.rowBytes), LARGEST_SIDE),
  };
  const resize = (side: string, { width, height }: typeof size): boolean =>
    editor.runner.editRecords(
      (file) => replaceRecord(file, index, resizeSprite(file.ops[index] as SpriteOp, width, height)),
      `${index} ${side}`,
    );
  return (
    <>
      <span className="muted">rowBytes</span>
      <NumberField
        label="rowBytes"
        value={sprite.rowBytes}
        min={1}
        max={most.width / 8}
        onChange={(bytes) => resize('width', { ...size, width: bytes * 8 })}
      />
      <span className="muted">rows</span>
      <NumberField
        label="rows"
        value={sprite.rows}
        min={1}
        max={most.height}
        onChange={(height) => resize('height', { ...size, height })}
      />
    </>
  );
}

type CornersProps = { readonly polygon: PolygonOp; readonly onChange: Change<PolygonOp> };

function Corners({ polygon, onChange }: CornersProps): ReactElement {
  const { points } = polygon;
  const [first, last] = [points[0]!, points.at(-1)!];
  const between = (a: number, b: number): number => (referenceIn(a) || referenceIn(b) ? b : (a + b) >> 1);
  const added = { x: between(first.x, last.x), y: between(first.y, last.y) };
  const setPoints = (next: typeof points): void => onChange(withPoints(polygon, next));
  return (
    <div className="row wrap">
      <button onClick={() => setPoints([...points, added])}>Add a point</button>
      <button disabled={points.length <= 3} onClick={() => setPoints(points.slice(0, -1))}>
        Remove the last
      </button>
    </div>
  );
}
