// Does what Explorer does: finds the handler by the extension, and asks it. It answers each of these steps with a line:
//   INPUT SIDE OUTPUT  gives the size and writes the pixels, top row first; or says what failed
//   --await FILE       waits for the file to appear
//   --unload LIBRARY   lets COM unload the handler
// After --together, each request has a thread of its own. The first line is the milliseconds that it all took.
#include <windows.h>

#include <propsys.h>
#include <shlwapi.h>
#include <stdio.h>
#include <thumbcache.h>
#include <wrl/client.h>

#include <deque>
#include <string>
#include <vector>

using Microsoft::WRL::ComPtr;

static std::string save(HBITMAP bitmap, const wchar_t *path) {
  DIBSECTION section;
  if (GetObjectW(bitmap, sizeof section, &section) != sizeof section || section.dsBm.bmBitsPixel != 32) return "no DIB";
  const LONG width = section.dsBm.bmWidth, height = section.dsBm.bmHeight;
  BITMAPINFO format = {{sizeof(BITMAPINFOHEADER), width, -height, 1, 32, BI_RGB}};
  std::vector<char> pixels(width * height * 4);
  GetDIBits(CreateCompatibleDC(nullptr), bitmap, 0, height, pixels.data(), &format, DIB_RGB_COLORS);
  FILE *output = _wfopen(path, L"wb");
  fwrite(pixels.data(), 1, pixels.size(), output);
  fclose(output);
  return std::to_string(width) + "x" + std::to_string(height);
}

static std::string ask(wchar_t **args) {
  wchar_t name[64];
  DWORD size = sizeof name;
  CLSID handler;
  ComPtr<IInitializeWithStream> initialise;
  ComPtr<IThumbnailProvider> provider;
  ComPtr<IStream> stream;
  HBITMAP bitmap;
  WTS_ALPHATYPE alpha;

  CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
  if (RegGetValueW(HKEY_CLASSES_ROOT, L".ric\\ShellEx\\{E357FCCD-A995-4576-B01F-234630154E96}", nullptr, RRF_RT_REG_SZ, nullptr, name, &size))
    return "no handler";
  if (FAILED(CLSIDFromString(name, &handler)) ||
      FAILED(CoCreateInstance(handler, nullptr, CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&initialise))) ||
      FAILED(SHCreateStreamOnFileW(args[0], STGM_READ, &stream)) || FAILED(initialise->Initialize(stream.Get(), STGM_READ)) ||
      FAILED(initialise->QueryInterface(IID_PPV_ARGS(&provider))))
    return "not created";
  if (FAILED(provider->GetThumbnail(_wtoi(args[1]), &bitmap, &alpha))) return bitmap ? "a stray bitmap" : "no thumbnail";
  return save(bitmap, args[2]);
}

static std::string await(const wchar_t *path) {
  for (int tries = 0; tries < 400 && !PathFileExistsW(path); tries++) Sleep(100);
  return PathFileExistsW(path) ? "appeared" : "missing";
}

static std::string unload(const wchar_t *library) {
  if (!GetModuleHandleW(library)) return "not loaded";
  CoFreeUnusedLibrariesEx(0, 0);
  return GetModuleHandleW(library) ? "still loaded" : "unloaded";
}

struct Step {
  wchar_t **args;
  std::string answer;
};

static DWORD WINAPI askInThread(void *given) {
  Step *step = static_cast<Step *>(given);
  step->answer = ask(step->args);
  return 0;
}

int wmain(int, wchar_t **args) {
  CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
  const ULONGLONG start = GetTickCount64();
  std::deque<Step> steps;
  std::vector<HANDLE> threads;
  bool together = false;
  for (args++; *args; args++) {
    const std::wstring word = *args;
    if (word == L"--together") together = true;
    else if (word == L"--unload") args++, steps.push_back({args, unload(*args)});
    else if (word == L"--await") args++, steps.push_back({args, await(*args)});
    else {
      steps.push_back({args, together ? "" : ask(args)});
      if (together) threads.push_back(CreateThread(nullptr, 0, askInThread, &steps.back(), 0, nullptr));
      args += 2;
    }
  }
  for (const HANDLE thread : threads) WaitForSingleObject(thread, INFINITE);
  // Not to stdout: Wine's desktop process would inherit the pipe, and hold it open.
  FILE *answers = fopen("C:\\tools\\answers", "wb");
  fprintf(answers, "%lu", DWORD(GetTickCount64() - start));
  for (const Step &step : steps) fprintf(answers, "\n%s", step.answer.c_str());
  return fclose(answers);
}
