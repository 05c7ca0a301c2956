<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.ric_viewer.RicViewer</id>
  <name>RIC Viewer</name>
  <summary>See and understand the pictures of the NXT</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      RIC Viewer shows the .ric pictures of the LEGO MINDSTORMS NXT exactly as the brick draws them. It explains
      their parameters, fonts and records, and converts them to and from images and source code.
    </p>
  </description>
  <launchable type="desktop-id">ric-viewer.desktop</launchable>
  <provides>
    <binary>ric-viewer</binary>
    <binary>ric</binary>
    <mediatype>image/x-nxt-ric</mediatype>
  </provides>
  <releases>
    <release version="0.4.0" date="2026-12-21"/>
    <release version="0.3.0" date="2026-12-20"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
