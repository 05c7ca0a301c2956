// Runs the rest of its command line in a console of code page 437. It prints the code page afterwards, and the screen.
// It presses Ctrl+C when the file C:\tools\press appears.
#include <windows.h>

#include <shlwapi.h>
#include <stdio.h>

#include <string>

int wmain() {
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, nullptr, TRUE};
  const HANDLE screen = CreateConsoleScreenBuffer(GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, CONSOLE_TEXTMODE_BUFFER, nullptr);
  SetConsoleActiveScreenBuffer(screen);
  SetConsoleOutputCP(437);
  STARTUPINFOW startup = {sizeof startup};
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdOutput = startup.hStdError = screen;
  std::wstring line = PathGetArgsW(GetCommandLineW());
  PROCESS_INFORMATION process;
  DWORD status = 98, count;
  if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &process)) return status;
  SetConsoleCtrlHandler([](DWORD) { return TRUE; }, TRUE);
  while (WaitForSingleObject(process.hProcess, 20) == WAIT_TIMEOUT)
    if (DeleteFileW(L"C:\\tools\\press")) GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
  GetExitCodeProcess(process.hProcess, &status);

  CONSOLE_SCREEN_BUFFER_INFO info;
  if (!GetConsoleScreenBufferInfo(screen, &info)) return 97;
  printf("%u\n", GetConsoleOutputCP());
  for (SHORT y = 0; y < info.dwCursorPosition.Y; y++) {
    wchar_t row[512];
    char text[2048] = {};
    ReadConsoleOutputCharacterW(screen, row, info.dwSize.X, {0, y}, &count);
    WideCharToMultiByte(CP_UTF8, 0, row, count, text, sizeof text, nullptr, nullptr);
    puts(text);
  }
  return status;
}
