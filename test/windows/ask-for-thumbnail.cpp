// Does what Explorer does: finds the handler by the extension, and asks it. Usage: INPUT SIDE OUTPUT.
// It prints the size and writes the pixels, top row first; or prints the step that failed.
#include <windows.h>

#include <propsys.h>
#include <shlwapi.h>
#include <stdio.h>
#include <thumbcache.h>

#include <vector>

int wmain(int, wchar_t **args) {
  wchar_t name[64];
  DWORD size = sizeof name;
  CLSID handler;
  IInitializeWithStream *initialise;
  IThumbnailProvider *provider;
  IStream *stream;
  HBITMAP bitmap;
  WTS_ALPHATYPE alpha;
  const auto failed = [](const char *step) { return printf("%s", step), 1; };

  CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
  if (RegGetValueW(HKEY_CLASSES_ROOT, L".ric\\ShellEx\\{E357FCCD-A995-4576-B01F-234630154E96}", nullptr, RRF_RT_REG_SZ, nullptr, name, &size))
    return failed("no handler");
  if (FAILED(CLSIDFromString(name, &handler)) ||
      FAILED(CoCreateInstance(handler, nullptr, CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&initialise))) ||
      FAILED(SHCreateStreamOnFileW(args[1], STGM_READ, &stream)) || FAILED(initialise->Initialize(stream, STGM_READ)) ||
      FAILED(initialise->QueryInterface(IID_PPV_ARGS(&provider))))
    return failed("not created");
  if (FAILED(provider->GetThumbnail(_wtoi(args[2]), &bitmap, &alpha))) return failed(bitmap ? "a stray bitmap" : "no thumbnail");

  DIBSECTION section;
  if (GetObjectW(bitmap, sizeof section, &section) != sizeof section || section.dsBm.bmBitsPixel != 32) return failed("no DIB");
  const LONG width = section.dsBm.bmWidth, height = section.dsBm.bmHeight;
  BITMAPINFO format = {{sizeof(BITMAPINFOHEADER), width, -height, 1, 32, BI_RGB}};
  std::vector<char> pixels(width * height * 4);
  GetDIBits(CreateCompatibleDC(nullptr), bitmap, 0, height, pixels.data(), &format, DIB_RGB_COLORS);
  FILE *output = _wfopen(args[3], L"wb");
  fwrite(pixels.data(), 1, pixels.size(), output);
  fclose(output);
  printf("%ldx%ld", width, height);
}
