import { FolderSearch, FolderX } from 'lucide-react';
import type { MessageProps } from './message';

/** What to say in place of a list of no files. `gone` names a folder that was taken away. */
export function noFilesMessage(gone: string | undefined): MessageProps {
  return gone === undefined
    ? {
        icon: FolderSearch,
        title: 'No pictures here',
        text: 'No .ric files were found. Drop a file or another folder on this window.',
      }
    : {
        icon: FolderX,
        title: `“${gone}” is gone`,
        text: 'It was moved, or its disk was unplugged. Put it back, and its pictures will show again.',
      };
}
