import { statSync } from 'node:fs';
import { SeekableSource } from '../io/source.js';
import { FileSource } from './file-source.js';

/** Holds no file open, so that a folder of many archives can be searched, and its stick ejected. */
export class ReopenedFile extends SeekableSource {
  readonly length: number;

  constructor(private readonly path: string) {
    super();
    this.length = statSync(path).size;
  }

  protected readAt(position: number, target: Uint8Array): number {
    const file = new FileSource(this.path);
    try {
      file.seek(position);
      return file.read(target);
    } finally {
      file.close();
    }
  }
}
