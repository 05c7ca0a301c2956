// Loaded before the thumbnail server. It notes each start and each orderly end, and lets two made-up files hang and kill it.
const process = require('node:process');
const { appendFileSync } = require('node:fs');
const { Socket } = require('node:net');

appendFileSync('C:\\tools\\starts', '.');
process.on('exit', (status) => status === 0 && appendFileSync('C:\\tools\\ended', '.'));

const { push } = Socket.prototype;
Socket.prototype.push = function (chunk) {
  if (chunk?.includes('KILL')) process.exit(1);
  if (chunk?.includes('HANG')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return push.call(this, chunk);
};
