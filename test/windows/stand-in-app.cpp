// Electron for Windows does not run here, so this takes its place: like the app, it gives what follows "--" to the command.
#include <windows.h>

#include <string>

int wmain() {
  if (GetFileAttributesW(L"C:\\tools\\watch-server.cjs") != INVALID_FILE_ATTRIBUTES)
    SetEnvironmentVariableW(L"NODE_OPTIONS", L"--require C:/tools/watch-server.cjs");
  const std::wstring own = GetCommandLineW();
  if (own.find(L" --ric-command ") == std::wstring::npos) return 99;
  std::wstring line = L"C:\\tools\\node.exe C:\\tools\\app\\ric.cjs" + own.substr(own.find(L" -- ") + 3);
  STARTUPINFOW startup = {sizeof startup};
  PROCESS_INFORMATION process;
  DWORD status = 98;
  if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &process)) return status;
  WaitForSingleObject(process.hProcess, INFINITE);
  GetExitCodeProcess(process.hProcess, &status);
  return status;
}
