// Runs the rest of its command line, which is the app as `ric`, and passes on what that prints and its exit status.
// Electron on Windows cannot tell a console from a file, sends UTF-8 to a console of any code page, and prints an empty
// line before our code runs, also into a file. So it gets pipes, and core/src/cli/printing.ts is told where they lead.
#include <windows.h>

#include <shlwapi.h>
#include <stdio.h>

#include <string>
#include <string_view>

namespace {

constexpr std::string_view ELECTRONS_LINE = "\r\n";

/** Standard output or standard error, with the pipe that feeds it. */
struct Stream {
  HANDLE target;
  DWORD consoleMode = 0;
  bool isConsole;
  bool startsWithElectronsLine;
  HANDLE readEnd = nullptr, writeEnd = nullptr;

  explicit Stream(DWORD which)
      : target(GetStdHandle(which)),
        isConsole(GetConsoleMode(target, &consoleMode)),
        startsWithElectronsLine(which == STD_OUTPUT_HANDLE) {
    CreatePipe(&readEnd, &writeEnd, nullptr, 0);
    SetHandleInformation(writeEnd, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  }

  void addConsoleMode(DWORD flags) const {
    if (isConsole) SetConsoleMode(target, consoleMode | flags);
  }
};

/** How many bytes are left without a last character of UTF-8 whose end has not arrived. */
size_t wholeCharacters(const std::string &bytes) {
  for (size_t back = 1; back <= 3 && back <= bytes.size(); back++) {
    const unsigned char byte = bytes[bytes.size() - back];
    if ((byte & 0xC0) == 0x80) continue;
    const size_t length = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
    return length > back ? bytes.size() - back : bytes.size();
  }
  return bytes.size();
}

/** Writes what it can and takes that out of `bytes`. A console gets UTF-16, so its code page need not be changed. */
bool pass(const Stream &stream, std::string &bytes) {
  const size_t count = stream.isConsole ? wholeCharacters(bytes) : bytes.size();
  if (count == 0) return true;
  DWORD written;
  bool passed;
  if (stream.isConsole) {
    std::wstring text(count, 0);
    const int length = MultiByteToWideChar(CP_UTF8, 0, bytes.data(), count, text.data(), count);
    passed = WriteConsoleW(stream.target, text.data(), length, &written, nullptr);
  } else {
    passed = WriteFile(stream.target, bytes.data(), count, &written, nullptr);
  }
  bytes.erase(0, count);
  return passed;
}

/** Returns 1 if output was lost, as on a full disk. A reader that has had enough is no failure. */
DWORD WINAPI relay(void *argument) {
  const Stream &stream = *static_cast<Stream *>(argument);
  std::string bytes;
  char chunk[8192];
  bool isAtStart = stream.startsWithElectronsLine;
  DWORD count, error = 0;
  while (!error && ReadFile(stream.readEnd, chunk, sizeof chunk, &count, nullptr)) {
    bytes.append(chunk, count);
    if (isAtStart) {
      if (bytes.size() < ELECTRONS_LINE.size()) continue;
      if (bytes.rfind(ELECTRONS_LINE, 0) == 0) bytes.erase(0, ELECTRONS_LINE.size());
      isAtStart = false;
    }
    if (!pass(stream, bytes)) error = GetLastError();
  }
  if (!error && !pass(stream, bytes)) error = GetLastError();
  CloseHandle(stream.readEnd);
  if (!error || error == ERROR_NO_DATA || error == ERROR_BROKEN_PIPE) return 0;
  fprintf(stderr, "ric: The output could not be written (Windows error %lu).\n", error);
  return 1;
}

/** One pipe serves both streams if they lead to one place, so that their lines stay in order. */
bool leadToOnePlace(const Stream &one, const Stream &other) {
  if (one.isConsole && other.isConsole) return true;
  const auto compare = GetProcAddress(GetModuleHandleW(L"kernelbase"), "CompareObjectHandles");
  return compare && reinterpret_cast<BOOL(WINAPI *)(HANDLE, HANDLE)>(reinterpret_cast<void *>(compare))(one.target, other.target);
}

void describeConsole(const Stream &out, const Stream &errors) {
  CONSOLE_SCREEN_BUFFER_INFO screen;
  const int columns = GetConsoleScreenBufferInfo(out.target, &screen) ? screen.dwSize.X : 80;
  SetEnvironmentVariableW(L"RIC_STDOUT_COLUMNS", out.isConsole ? std::to_wstring(columns).c_str() : nullptr);
  SetEnvironmentVariableW(L"RIC_STDERR_IS_CONSOLE", errors.isConsole ? L"1" : nullptr);
}

std::wstring stopPipe() { return L"\\\\.\\pipe\\ric-stop-" + std::to_wstring(GetCurrentProcessId()); }

/** The app has no console to hear Ctrl+C from. While it must not be cut short, it listens on a pipe (stop-requests.ts). */
BOOL WINAPI askToStop(DWORD) {
  const HANDLE pipe = CreateFileW(stopPipe().c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
  if (pipe == INVALID_HANDLE_VALUE && GetLastError() != ERROR_PIPE_BUSY) return FALSE;
  // When the console is being closed, returning would end this program before the app has finished.
  Sleep(INFINITE);
  return TRUE;
}

/** Makes the app end when this program does. */
void tieToThisProcess(HANDLE process) {
  const HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, process);
}

}  // namespace

int wmain() {
  Stream out(STD_OUTPUT_HANDLE), errors(STD_ERROR_HANDLE);
  describeConsole(out, errors);
  SetEnvironmentVariableW(L"RIC_STOP_PIPE", stopPipe().c_str());
  SetConsoleCtrlHandler(askToStop, TRUE);

  STARTUPINFOW startup = {};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
  startup.hStdOutput = out.writeEnd;
  startup.hStdError = leadToOnePlace(out, errors) ? out.writeEnd : errors.writeEnd;
  std::wstring line = PathGetArgsW(GetCommandLineW());
  line.erase(0, line.find_first_not_of(L' '));
  PROCESS_INFORMATION app;
  if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &app)) {
    fprintf(stderr, "ric: RIC Viewer.exe could not be started (Windows error %lu).\n", GetLastError());
    return 1;
  }
  tieToThisProcess(app.hProcess);

  for (const Stream *stream : {&out, &errors}) {
    CloseHandle(stream->writeEnd);
    stream->addConsoleMode(ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  }
  const HANDLE errorRelay = CreateThread(nullptr, 0, relay, &errors, 0, nullptr);
  const DWORD outputLost = relay(&out);
  WaitForSingleObject(errorRelay, INFINITE);
  WaitForSingleObject(app.hProcess, INFINITE);
  for (const Stream *stream : {&out, &errors}) stream->addConsoleMode(0);

  DWORD status = 1;
  GetExitCodeProcess(app.hProcess, &status);
  return status ? status : outputLost;
}
