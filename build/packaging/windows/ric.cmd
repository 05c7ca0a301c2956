@echo off
setlocal
rem A package that was built without a compiler has no relay.
set RIC_RELAY=
if exist "%~dp0..\console-relay.exe" set RIC_RELAY="%~dp0..\console-relay.exe"
rem The command runs in the app's own main process, which then opens no window.
%RIC_RELAY% "%~dp0..\RIC Viewer.exe" --ric-command --disable-gpu --log-level=3 -- %*
exit /b %errorlevel%
