/** Returns a counter of work. Once `amount` has been done and none for `idleMs`, it calls `action` and starts again. */
export function whenIdleAfter(amount: number, idleMs: number, action: () => void): (work: number) => void {
  let done = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (work) => {
    done += work;
    clearTimeout(timer);
    if (done < amount) return;
    timer = setTimeout(() => {
      done = 0;
      action();
    }, idleMs);
  };
}
