import {
  CircleAlert,
  CircleCheck,
  Cpu,
  GitCompareArrows,
  Info,
  MonitorOff,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { describeFirmware, describeKind, isEmptyRect, type FirmwareReason, type Severity } from 'ric-core';
import {
  ANIMATION_NAME,
  describeAnimation,
  KIND_NAMES,
  nameWarnings,
  plural,
  UNUSABLE_NAME,
  warningsBeside,
} from 'ric-core/internal';
import type { Picture } from '../model/shown';
import { offerToRename } from '../state/brick-name';
import { useApp, useControls, useGallery } from '../state/hooks';
import { Checkbox } from '../ui/controls';
import { RecordLink } from './record-link';
import { Section } from './section';

const SEVERITY_ICONS: Record<Severity, LucideIcon> = {
  error: CircleAlert,
  warning: TriangleAlert,
  info: Info,
};
const SOURCES = {
  script: 'Compiled from RICScript. File › Save as RIC writes it for the brick.',
  array: 'Read from an array in this program.',
  ric: undefined,
};

type FactProps = { readonly icon: LucideIcon; readonly tone?: Severity; readonly children: ReactNode };

function Fact({ icon: Icon, tone, children }: FactProps): ReactElement {
  return (
    <li className="fact">
      <Icon className={tone} />
      <div className="stack">{children}</div>
    </li>
  );
}

function Reasons({ reasons }: { readonly reasons: readonly FirmwareReason[] }): ReactNode {
  return reasons.map(({ code, message, record }) => (
    <p key={code} className="muted">
      {message} <RecordLink record={record} />
    </p>
  ));
}

export function Summary({ picture }: { readonly picture: Picture }): ReactElement {
  const app = useApp();
  const { controls } = app;
  const { item, bytes, facts, scene } = picture;
  const { nature, font, frameTimes } = facts;
  const { needsEnhanced } = nature;
  const { comparison, outcome } = scene;
  const name = item.kind === 'ric' ? item.name : undefined;
  // The name that is offered must differ from every other in the gallery, which may hold thousands.
  const items = useGallery((gallery) => gallery.items);
  const renaming = useMemo(
    () => (item.kind === 'ric' && item.onDisk === 'itself' ? offerToRename(app, item, items) : undefined),
    [app, item, items],
  );
  const warnings = [
    ...warningsBeside(outcome.diagnostics, facts.warnings),
    ...(renaming ? [] : nameWarnings(name)),
  ];
  const showsDifference = useControls((state) => state.showsDifference);

  const bounds = facts.preview.choice === 'sprites' ? scene.drawn : outcome.bounds;
  const size = font
    ? `${plural(font.glyphs.length, 'glyph')}, lines ${font.height} high`
    : !isEmptyRect(bounds) && `${bounds.width}×${bounds.height} pixels`;
  const otherReasons =
    comparison?.reasons.filter(({ code }) => !needsEnhanced.some((need) => need.code === code)) ?? [];
  const differs = comparison !== undefined && comparison.pixels > 0;
  const mentionsFirmware =
    differs || needsEnhanced.length > 0 || ['picture', 'parameterised'].includes(nature.kind);

  return (
    <div className="stack summary">
      <div>
        <h2>{frameTimes ? ANIMATION_NAME : KIND_NAMES[nature.kind]}</h2>
        <p className="muted">{[size, plural(bytes.length, 'byte')].filter(Boolean).join(' · ')}</p>
      </div>
      <p>
        {frameTimes ? describeAnimation(frameTimes) : describeKind(nature)} {SOURCES[item.kind]}
      </p>
      <ul className="stack">
        {mentionsFirmware && (
          <Fact icon={needsEnhanced.length > 0 ? Cpu : differs ? GitCompareArrows : CircleCheck}>
            <p>
              {describeFirmware(nature)}
              {differs && needsEnhanced.length === 0 && ', but they draw it differently'}.
            </p>
            <Reasons reasons={[...needsEnhanced, ...otherReasons]} />
            {differs && (
              <Checkbox checked={showsDifference} onChange={(checked) => controls.showDifference(checked)}>
                Mark the {plural(comparison.pixels, 'differing pixel')}
              </Checkbox>
            )}
          </Fact>
        )}
        {warnings.map(({ code, message }) => (
          <Fact key={code} icon={TriangleAlert} tone="warning">
            <p>{message}</p>
          </Fact>
        ))}
        {renaming && (
          <Fact icon={TriangleAlert} tone="warning">
            <p>{UNUSABLE_NAME}</p>
            <button onClick={renaming.run}>{renaming.label}</button>
          </Fact>
        )}
        {outcome.offScreen && !warnings.some(({ code }) => code === 'larger-than-screen') && (
          <Fact icon={MonitorOff}>
            <p>Part of the drawing lies off the 100×64 screen, so a brick cuts it off.</p>
          </Fact>
        )}
      </ul>
    </div>
  );
}

export function Problems({ picture }: { readonly picture: Picture }): ReactElement | undefined {
  const { file, scene } = picture;
  const { diagnostics } = scene.outcome;
  if (diagnostics.length === 0) return undefined;
  const id = diagnostics.every(({ severity }) => severity === 'info') ? 'good-to-know' : 'problems';
  const title = id === 'problems' ? 'Problems' : 'Good to know';
  return (
    <Section id={id} title={title} count={diagnostics.length} startsOpen>
      <ul className="stack">
        {diagnostics.map(({ code, severity, offset, record, message }) => {
          const isInTail = record === undefined && file.tail.length > 0 && offset === file.offsets.at(-1);
          const target = isInTail ? file.ops.length : record;
          return (
            <Fact key={`${code} ${offset}`} icon={SEVERITY_ICONS[severity]} tone={severity}>
              <p>
                {message}{' '}
                {target !== undefined && <RecordLink record={target}>Show byte {offset}</RecordLink>}
              </p>
            </Fact>
          );
        })}
      </ul>
    </Section>
  );
}
