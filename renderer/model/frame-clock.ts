/**
 * Shows frames in an endless loop, starting after `first`, and returns what stops it. The clock picks each frame, so
 * a late one delays none that follow. `times` is asked anew at each frame, since an edit may change it.
 */
export function playFrames(
  times: () => readonly number[],
  first: number,
  show: (frame: number) => void,
): () => void {
  let frame = first;
  let due = performance.now() + times()[first]!;
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => void (timer = setTimeout(advance, Math.ceil(due - performance.now())));
  const advance = (): void => {
    const all = times();
    do due += all[(frame = (frame + 1) % all.length)]!;
    while (due <= performance.now());
    // First, because `show` may stop the loop.
    wait();
    show(frame);
  };
  wait();
  return () => clearTimeout(timer);
}
