@echo off
rem The command runs in the app's own main process, which then opens no window.
"%~dp0..\RIC Viewer.exe" --ric-command --disable-gpu --log-level=3 -- %*
