#!/bin/sh
# The command runs in the app's own main process, which then opens no window and loads no web content:
# it needs no display, and has nothing to sandbox.
exec /usr/lib/ric-viewer/ric-viewer --ric-command --ozone-platform=headless --no-zygote --no-sandbox \
  --disable-gpu --log-level=3 -- "$@"
