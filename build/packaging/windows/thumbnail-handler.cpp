// Explorer's thumbnails. It hands a file's bytes to `ric thumbnail`, and knows nothing of what they mean.
#include <windows.h>

#include <propsys.h>
#include <shlwapi.h>
#include <thumbcache.h>
#include <wrl/client.h>

#include <string>

#include "thumbnail-server.h"

using Microsoft::WRL::ComPtr;

// The same as in installer.nsh.
static const CLSID HANDLER = {0x6f1c2b7e, 0x93d4, 0x4a58, {0xb0, 0xc6, 0x52, 0x49, 0x43, 0x56, 0x1e, 0x7a}};
static const ULONG MOST_BYTES = 4 * 1024 * 1024;
static const UINT LARGEST_SIDE = 4096;

static HINSTANCE thisLibrary;
static LONG inUse;
static ThumbnailServer server;

static bool readAll(IStream *source, Bytes &file) {
  if (FAILED(IStream_Reset(source))) return false;
  BYTE part[16 * 1024];
  while (file.size() <= MOST_BYTES) {
    ULONG count = 0;
    if (FAILED(source->Read(part, sizeof part, &count))) return false;
    if (count == 0) return true;
    file.insert(file.end(), part, part + count);
  }
  return false;
}

// The app lies beside this library.
static std::wstring appPath() {
  wchar_t self[MAX_PATH];
  const DWORD length = GetModuleFileNameW(thisLibrary, self, MAX_PATH);
  if (length == 0 || length == MAX_PATH) return L"";
  return std::wstring(self, PathFindFileNameW(self)) + L"RIC Viewer.exe";
}

static HBITMAP toBitmap(const Greys &image) {
  // A negative height puts the top row first.
  BITMAPINFO format = {{sizeof(BITMAPINFOHEADER), LONG(image.width), -LONG(image.height), 1, 32, BI_RGB, 0, 0, 0, 0, 0}, {}};
  void *bits;
  const HBITMAP bitmap = CreateDIBSection(nullptr, &format, DIB_RGB_COLORS, &bits, nullptr, 0);
  if (!bitmap) return nullptr;
  RGBQUAD *pixel = static_cast<RGBQUAD *>(bits);
  for (const BYTE grey : image.pixels) *pixel++ = {grey, grey, grey, 255};
  return bitmap;
}

class Handler final : public IInitializeWithStream, public IThumbnailProvider {
  LONG references = 1;
  ComPtr<IStream> stream;

 public:
  Handler() { InterlockedIncrement(&inUse); }
  ~Handler() { InterlockedDecrement(&inUse); }

  STDMETHODIMP QueryInterface(REFIID wanted, void **result) override {
    if (wanted == IID_IUnknown || wanted == __uuidof(IInitializeWithStream)) *result = static_cast<IInitializeWithStream *>(this);
    else if (wanted == __uuidof(IThumbnailProvider)) *result = static_cast<IThumbnailProvider *>(this);
    else *result = nullptr;
    if (!*result) return E_NOINTERFACE;
    AddRef();
    return S_OK;
  }
  STDMETHODIMP_(ULONG) AddRef() override { return InterlockedIncrement(&references); }
  STDMETHODIMP_(ULONG) Release() override {
    const LONG left = InterlockedDecrement(&references);
    if (left == 0) delete this;
    return left;
  }

  STDMETHODIMP Initialize(IStream *source, DWORD) override {
    if (stream) return HRESULT_FROM_WIN32(ERROR_ALREADY_INITIALIZED);
    stream = source;
    return S_OK;
  }

  STDMETHODIMP GetThumbnail(UINT wanted, HBITMAP *bitmap, WTS_ALPHATYPE *alpha) override {
    *bitmap = nullptr;
    *alpha = WTSAT_RGB;
    const UINT side = wanted < LARGEST_SIDE ? wanted : LARGEST_SIDE;
    try {
      const std::wstring app = appPath();
      Bytes file;
      if (app.empty() || !stream || !readAll(stream.Get(), file)) return E_FAIL;
      const Greys image = server.draw(app, file, side);
      if (image.pixels.empty()) return E_FAIL;
      *bitmap = toBitmap(image);
    } catch (const std::bad_alloc &) {
      return E_OUTOFMEMORY;
    }
    return *bitmap ? S_OK : E_OUTOFMEMORY;
  }
};

// There is one, which lives as long as the library.
static struct Factory final : IClassFactory {
  STDMETHODIMP QueryInterface(REFIID wanted, void **result) override {
    *result = wanted == IID_IUnknown || wanted == IID_IClassFactory ? this : nullptr;
    if (!*result) return E_NOINTERFACE;
    AddRef();
    return S_OK;
  }
  STDMETHODIMP_(ULONG) AddRef() override { return InterlockedIncrement(&inUse); }
  STDMETHODIMP_(ULONG) Release() override { return InterlockedDecrement(&inUse); }
  STDMETHODIMP LockServer(BOOL locks) override {
    locks ? AddRef() : Release();
    return S_OK;
  }
  STDMETHODIMP CreateInstance(IUnknown *outer, REFIID wanted, void **result) override {
    *result = nullptr;
    if (outer) return CLASS_E_NOAGGREGATION;
    Handler *handler = new Handler;
    const HRESULT status = handler->QueryInterface(wanted, result);
    handler->Release();
    return status;
  }
} factory;

STDAPI DllGetClassObject(REFCLSID wantedClass, REFIID wanted, void **result) {
  *result = nullptr;
  return wantedClass == HANDLER ? factory.QueryInterface(wanted, result) : CLASS_E_CLASSNOTAVAILABLE;
}

STDAPI DllCanUnloadNow() { return inUse == 0 ? S_OK : S_FALSE; }

extern "C" BOOL WINAPI DllMain(HINSTANCE library, DWORD, void *) {
  thisLibrary = library;
  return TRUE;
}
