import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { findTool } from '../../build/tools/find';
import { APP_FOLDER } from '../support/app';
import { inTurns, timed, timeRatio, type Figure } from './figure';
import { fileWith, freshFolder } from './workspace';

const REPORT_PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS));";

export async function photos(): Promise<Figure[]> {
  const magick = findTool('imagemagick');
  if (!magick) {
    console.log('Photos are not measured: that needs ImageMagick.');
    return [];
  }
  const folder = freshFolder();
  const run = (command: string, args: string) =>
    execFileSync(command, args.split(' '), { cwd: folder, encoding: 'utf8' });
  // Clouds with a camera's grain, which make a file of a phone's size.
  run(magick, '-seed 1 -size 1000x750 plasma: -resize 400% -attenuate 0.15 +noise Uniform -quality 92 a.jpg');
  fileWith('peak.cjs', Buffer.from(REPORT_PEAK), folder);
  const ric = () =>
    execFileSync(
      process.execPath,
      ['-r', './peak.cjs', join(APP_FOLDER, 'ric.cjs'), 'convert', 'a.jpg', '-o', 'a.ric', '--force'],
      { cwd: folder },
    );

  const [ours, theirs] = await inTurns(
    7,
    () => timed(ric),
    () => timed(() => run(magick, 'a.jpg -resize 100x64 -threshold 50% a.pbm')),
  );
  const megabytes = (Number(ric()) * 1024) / 1e6;
  return [
    timeRatio('A 12-megapixel JPEG to RIC', ours, 'ImageMagick', theirs, 1),
    {
      work: 'Its peak memory',
      measured: `${megabytes.toFixed(0)} MB`,
      baseline: '',
      result: '',
      target: '< 300 MB',
      met: megabytes < 300,
    },
  ];
}
