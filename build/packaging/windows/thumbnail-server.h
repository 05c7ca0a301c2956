// The `ric thumbnail --serve` process that draws a run of thumbnails. core/src/cli/thumbnail-server.ts gives the messages.
// They go through a named pipe, because Electron on Windows has no stdin.
#pragma once
#include <windows.h>

#include <objbase.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

using Bytes = std::vector<BYTE>;
using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

inline Handle owned(HANDLE handle) { return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle}; }

// One byte a pixel, top row first. A file that cannot be drawn has no pixels.
struct Greys {
  UINT32 width = 0, height = 0;
  Bytes pixels;
};

// Its job ends the process, and all that it has started, when this object goes.
class ServerProcess {
  static constexpr DWORD PIPE_BYTES = 64 * 1024;
  Handle job = owned(CreateJobObjectW(nullptr, nullptr));
  Handle event = owned(CreateEventW(nullptr, TRUE, FALSE, nullptr));
  Handle pipe = owned(nullptr), process = owned(nullptr);

  // Waits for an operation on the pipe, until the process ends or time is up.
  bool finish(BOOL isDone, OVERLAPPED &operation, DWORD &count, ULONGLONG deadline) {
    if (!isDone && GetLastError() != ERROR_IO_PENDING) return GetLastError() == ERROR_PIPE_CONNECTED;
    const HANDLE awaited[] = {event.get(), process.get()};
    const ULONGLONG now = GetTickCount64();
    if (!isDone && WaitForMultipleObjects(2, awaited, FALSE, now < deadline ? deadline - now : 0) != WAIT_OBJECT_0)
      CancelIoEx(pipe.get(), &operation);
    return GetOverlappedResult(pipe.get(), &operation, &count, TRUE);
  }

  template <typename ReadOrWrite, typename Byte>
  bool transfer(ReadOrWrite move, Byte *bytes, DWORD length, ULONGLONG deadline) {
    for (DWORD done = 0, count = 0; done < length; done += count) {
      OVERLAPPED operation = {};
      operation.hEvent = event.get();
      const BOOL isDone = move(pipe.get(), bytes + done, length - done, nullptr, &operation);
      if (!finish(isDone, operation, count, deadline) || count == 0) return false;
    }
    return true;
  }

 public:
  ~ServerProcess() {
    // For a host that did not let the process join the job.
    if (process) TerminateProcess(process.get(), 1);
  }

  bool start(const std::wstring &app, ULONGLONG deadline) {
    GUID random;
    wchar_t id[40];
    if (!job || !event || FAILED(CoCreateGuid(&random)) || !StringFromGUID2(random, id, ARRAYSIZE(id))) return false;
    const std::wstring name = std::wstring(L"\\\\.\\pipe\\ric-thumbnails-") + id;
    pipe = owned(CreateNamedPipeW(name.c_str(), PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
                                  PIPE_REJECT_REMOTE_CLIENTS, 1, PIPE_BYTES, PIPE_BYTES, 0, nullptr));
    if (!pipe) return false;

    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
    std::wstring line = L"\"" + app + L"\" --ric-command --disable-gpu -- thumbnail --serve " + name;
    STARTUPINFOW startup = {};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_FORCEOFFFEEDBACK;
    PROCESS_INFORMATION started;
    if (!CreateProcessW(app.c_str(), line.data(), nullptr, nullptr, FALSE, CREATE_NO_WINDOW | CREATE_SUSPENDED, nullptr,
                        nullptr, &startup, &started))
      return false;
    process = owned(started.hProcess);
    AssignProcessToJobObject(job.get(), process.get());
    ResumeThread(owned(started.hThread).get());

    OVERLAPPED operation = {};
    operation.hEvent = event.get();
    DWORD unused;
    return finish(ConnectNamedPipe(pipe.get(), &operation), operation, unused, deadline);
  }

  // Returns nothing if the process is of no more use.
  std::optional<Greys> ask(const Bytes &file, UINT32 side, ULONGLONG deadline) {
    const UINT32 request[] = {side, UINT32(file.size())};
    UINT32 size[2];
    if (!transfer(WriteFile, reinterpret_cast<const BYTE *>(request), sizeof request, deadline) ||
        !transfer(WriteFile, file.data(), file.size(), deadline) ||
        !transfer(ReadFile, reinterpret_cast<BYTE *>(size), sizeof size, deadline) || size[0] > side || size[1] > side)
      return {};
    Greys image = {size[0], size[1], Bytes(size[0] * size[1])};
    if (!transfer(ReadFile, image.pixels.data(), image.pixels.size(), deadline)) return {};
    return image;
  }
};

// Threads take turns, and each has its full time. It starts no thread, so the library can be unloaded between calls.
class ThumbnailServer {
  static constexpr DWORD TIMEOUT_MS = 10000;
  SRWLOCK turn = SRWLOCK_INIT;
  std::unique_ptr<ServerProcess> resting;

 public:
  Greys draw(const std::wstring &app, const Bytes &file, UINT32 side) {
    AcquireSRWLockExclusive(&turn);
    const std::unique_ptr<SRWLOCK, decltype(&ReleaseSRWLockExclusive)> held(&turn, ReleaseSRWLockExclusive);
    const ULONGLONG deadline = GetTickCount64() + TIMEOUT_MS;
    // Out of its place while it works, so that no failure leaves half a message for the next caller.
    std::unique_ptr<ServerProcess> process = std::move(resting);
    std::optional<Greys> image;
    if (process) image = process->ask(file, side, deadline);
    // One that had rested may have ended for lack of work, which is not this file's fault.
    if (!image && GetTickCount64() < deadline) {
      process = std::make_unique<ServerProcess>();
      if (process->start(app, deadline)) image = process->ask(file, side, deadline);
    }
    if (!image) return {};
    resting = std::move(process);
    return std::move(*image);
  }
};
