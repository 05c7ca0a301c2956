import { extensionOf, safeSegment } from '../io/file-names.js';
import { decodeText } from '../io/text.js';
import type { ZipEntry } from './read-zip.js';

/** Scratch's own site takes up to 5 MiB. Parsing cannot pause, so it must stay short. */
const MOST_JSON_BYTES = 8 * 1024 * 1024;

/** The empty backdrops with which new projects start. Scratch knows an image by the hash of its bytes. */
const EMPTY_BACKDROPS = [
  'cd21514d0531fdffb22204e0ec5ed84a.svg',
  '739b5e2a2435f6e1ec2993791b423146.png',
  'b61b1077b0ea1931abee9dbbfa7903ff.png',
];

export interface Costume {
  /** Empty in the file of a single sprite. */
  readonly sprite: string;
  /** What the user called it, with its file's extension. */
  readonly name: string;
  /** The names that its file may have in the archive, the likeliest first. */
  readonly files: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

export function isScratchIndex({ name, folders }: ZipEntry): boolean {
  return (name === 'project.json' || name === 'sprite.json') && folders.length <= 1;
}

/**
 * The costumes of each sprite of Scratch 2 or 3 in their order, and then the backdrops. Undefined if the JSON is
 * another program's. Throws if it cannot be read.
 */
export async function costumesListedIn(index: ZipEntry): Promise<Iterable<Costume> | undefined> {
  const json: unknown = JSON.parse(decodeText((await index.open({ maxBytes: MOST_JSON_BYTES })).memory));
  if (!isObject(json)) return undefined;
  // In Scratch 2 the root is the stage, and its children are the sprites.
  const owners = [...objectsIn(json.targets), ...objectsIn(json.children), json].filter(({ costumes }) =>
    Array.isArray(costumes),
  );
  if (owners.length === 0) return undefined;
  const stageLast = owners.toSorted((a, b) => Number(isStage(a)) - Number(isStage(b)));
  return costumesOf(stageLast, index.name === 'project.json');
}

function* costumesOf(owners: readonly Fields[], isProject: boolean): Generator<Costume> {
  for (const owner of owners) {
    const sprite = isProject ? safeSegment(textOf(owner.name ?? owner.objName) || 'Sprite') : '';
    for (const costume of objectsIn(owner.costumes)) {
      const hashed =
        textOf(costume.md5ext ?? costume.baseLayerMD5) ||
        `${textOf(costume.assetId)}.${textOf(costume.dataFormat)}`;
      if (EMPTY_BACKDROPS.includes(hashed) && isStage(owner)) continue;
      const extension = safeSegment(extensionOf(hashed) || 'png');
      const name = `${safeSegment(textOf(costume.name ?? costume.costumeName) || 'costume')}.${extension}`;
      // Scratch 2 numbers its files, and may call a JPEG a PNG.
      const id = textOf(costume.baseLayerID);
      const numbered = id ? [extension, 'png', 'jpg', 'svg'].map((each) => `${id}.${each}`) : [];
      yield { sprite, name, files: [hashed, ...numbered] };
    }
  }
}

function isStage(owner: Fields): boolean {
  return owner.isStage === true || Array.isArray(owner.children);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function objectsIn(list: unknown): Fields[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}
