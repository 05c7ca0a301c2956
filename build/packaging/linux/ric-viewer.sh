#!/bin/sh
# Help and version open no window, so they work without a display, and for root.
case "$1" in
  -h | --help | -V | --version) set -- --ozone-platform=headless --no-zygote --no-sandbox --log-level=3 "$1" ;;
esac
exec /usr/lib/ric-viewer/ric-viewer "$@"
