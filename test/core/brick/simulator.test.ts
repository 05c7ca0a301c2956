import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plugIn, runWith } from '../../support/bricks';
import { readJsonLines, reportBytes, ROOT } from '../../support/fixtures';
import { SimulatedBrick } from '../../support/simulated-brick';
import { scratch, toolPath } from '../../support/system';

it('gives every reply of the 300 recorded conversations', () => {
  const conversations = readJsonLines(join(ROOT, 'test/fixtures/brick/conversations.jsonl.gz'));
  const wrong = conversations.flatMap(({ id, firmware, steps }) => {
    const brick = new SimulatedBrick({ firmware });
    for (const [index, { send, reply }] of steps.entries()) {
      const answer = brick.answer(Buffer.from(send, 'hex'));
      const given = answer ? Buffer.from(answer).toString('hex') : 'null';
      if (given !== reply && !new RegExp(`^${String(reply).replaceAll('?', '.')}$`).test(given))
        return `${id} step ${index}: ${send} gave ${given}, not ${reply}`;
    }
    return [];
  });
  expect([conversations.length, wrong]).toEqual([300, []]);
});

const named = (opcode: number, name: string, size = 0) => {
  const message = Buffer.alloc(26);
  message.write(`\x01${String.fromCharCode(opcode)}${name}`, 'latin1');
  message.writeUInt32LE(size, 22);
  return message;
};

it.each([
  ['a deletion during a write', [named(0x89, 'b.ric', 1), named(0x85, 'a.ric')]],
  [
    'abandoning one of two writes',
    [named(0x89, 'b.ric', 1), named(0x89, 'c.ric', 1), [1, 0x84, 0], [1, 0x83, 1, 7]],
  ],
  ['a size that the firmware damages', [named(0x89, 'b.ric', 33_241)]],
  ['erasing', [[1, 0xa0]]],
])('fails a test on %s', (_, messages) => {
  const brick = new SimulatedBrick({ firmware: '1.32' }).load({ 'a.ric': new Uint8Array(9) });
  expect(() => messages.forEach((message) => brick.answer(Uint8Array.from(message)))).toThrow(
    'damages a real brick',
  );
});

it('takes a picture from nbc', { tags: ['nbc', 'umockdev', 'gcc'] }, async () => {
  const { brick, attached } = await plugIn('usb');
  const bytes = reportBytes('font');
  await runWith(attached, [toolPath('nbc'), '-b', '-d', '-S=usb', 'a.ric'], scratch({ 'a.ric': bytes }));
  await expect.poll(() => brick.contents).toEqual({ 'a.ric': bytes });
});

it('lets a program fork while umockdev is busy', { tags: ['umockdev', 'gcc'] }, async () => {
  const { attached } = await plugIn('usb');
  const forkWhileLocked = `
import ctypes, os, signal
c = ctypes.CDLL(None)
lock = ctypes.byref(ctypes.c_int.in_dll(c, 'trap_path_lock'))
c.pthread_mutex_lock(lock)
if child := os.fork():
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.alarm(10)
    os.wait()
else:
    print(open('/sys/bus/usb/devices/1-2/speed').read(), end='', flush=True)
os._exit(0)`;
  const { out } = await runWith(attached, [toolPath('umockdev'), '-c', forkWhileLocked]);
  expect(out).toBe('12\n');
});
