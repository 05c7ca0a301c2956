"""Makes a simulated brick appear on a pseudo-terminal, or as a USB device under umockdev.

The first line that it prints is the terminal's path or the test bed's root. After that it prints the number of a
brick and its message in hex, and reads a line back: the replies in hex, separated by spaces.
"""
import errno
import os
import struct
import sys
import threading


def ask(message, number=0):
    print(number, message.hex(), flush=True)
    line = sys.stdin.readline()
    if not line:
        os._exit(0)
    return [bytes.fromhex(reply) for reply in line.split()]


def serve_terminal():
    import pty
    import tty

    ours, theirs = pty.openpty()
    tty.setraw(theirs)
    print(os.ttyname(theirs), flush=True)
    stream = os.fdopen(ours, 'rb')
    while True:
        (length,) = struct.unpack('<H', stream.read(2))
        for reply in ask(stream.read(length)):
            frame = struct.pack('<H', len(reply)) + reply
            # In two pieces, as Bluetooth may cut it.
            os.write(ours, frame[:1])
            os.write(ours, frame[1:])


DESCRIPTORS = '1201000200000008{}00000000010109022000010100C0000904000002FFFFFF000705010240000007058202400000'
DEVICE = '''P: /devices/usb1/1-{1}
N: bus/usb/001/00{1}={0}
E: SUBSYSTEM=usb
E: DEVTYPE=usb_device
E: DEVNAME=/dev/bus/usb/001/00{1}
A: busnum=1\\n
A: devnum={1}\\n
A: speed=12\\n
A: bConfigurationValue=1\\n
H: descriptors={0}
'''
GET_DRIVER, SUBMIT, DISCARD, REAP, REAP_NOW, GET_CAPABILITIES = 8, 10, 11, 12, 13, 26


def usb_brick(UMockdev, number):
    replies, waiting, finished = [], [], []

    def finish(transfer, status, length):
        transfer.update(4, struct.pack('<i', status))
        transfer.update(28, struct.pack('<i', length))
        finished.append(transfer)

    def submit(transfer):
        kind, endpoint, length = struct.unpack_from('<BB22xi', bytes(transfer.retrieve()))
        buffer = transfer.resolve(16, length)
        if kind == 2:
            # The only control transfer that anyone makes asks for the serial number.
            text = bytes([26, 3]) + '001653010203'.encode('utf-16-le')
            buffer.update(8, text[: length - 8])
            finish(transfer, 0, min(len(text), length - 8))
        elif endpoint & 0x80:
            waiting.append((transfer, buffer))
        else:
            replies.extend(ask(bytes(buffer.retrieve()), number))
            finish(transfer, 0, length)
        while replies and waiting:
            (reader, target), reply = waiting.pop(0), replies.pop(0)
            target.update(0, reply)
            finish(reader, 0, len(reply))

    class Brick(UMockdev.IoctlBase):
        def do_handle_ioctl(self, client):
            request, argument, error = client.get_request() & 0xFF, client.get_arg(), 0
            if request == GET_CAPABILITIES:
                argument.resolve(0, 4).update(0, struct.pack('<I', 0x7D))
            elif request == GET_DRIVER:
                error = errno.ENODATA
            elif request == SUBMIT:
                submit(argument.resolve(0, 56))
            elif request == DISCARD and waiting:
                finish(waiting.pop(0)[0], -errno.ENOENT, 0)
            elif request in (REAP, REAP_NOW):
                if finished:
                    argument.resolve(0, 8).set_ptr(0, finished.pop(0))
                else:
                    error = errno.EAGAIN
            client.complete(-1 if error else 0, error)
            return True

    return Brick()


def serve_usb(ids):
    import gi

    gi.require_version('UMockdev', '1.0')
    from gi.repository import UMockdev

    bed, bricks = UMockdev.Testbed.new(), []
    for number, each in enumerate([] if ids == 'none' else ids.split(',')):
        bricks.append(usb_brick(UMockdev, number))
        bed.add_from_string(DEVICE.format(DESCRIPTORS.format(each), number + 2))
        bed.attach_ioctl(f'/dev/bus/usb/001/00{number + 2}', bricks[-1])
    print(bed.get_root_dir(), flush=True)
    threading.Event().wait()


serve_terminal() if sys.argv[1] == 'bluetooth' else serve_usb(sys.argv[2])
