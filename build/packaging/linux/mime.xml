<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- RIC has no signature, so only the name tells. Globs ignore case. -->
  <mime-type type="image/x-nxt-ric">
    <comment>NXT picture</comment>
    <icon name="image-x-nxt-ric"/>
    <generic-icon name="image-x-generic"/>
    <glob pattern="*.ric"/>
  </mime-type>
</mime-info>
