// Explorer's thumbnails. It hands a file's bytes to `ric thumbnail`, and knows nothing of what they mean.
#include <windows.h>

#include <propsys.h>
#include <shlwapi.h>
#include <thumbcache.h>
#include <wincodec.h>
#include <wrl/client.h>

#include <string>

using Microsoft::WRL::ComPtr;

// The same as in installer.nsh.
static const CLSID HANDLER = {0x6f1c2b7e, 0x93d4, 0x4a58, {0xb0, 0xc6, 0x52, 0x49, 0x43, 0x56, 0x1e, 0x7a}};
static const ULONG MOST_BYTES = 4 * 1024 * 1024;
static const UINT LARGEST_SIDE = 4096;
static const DWORD TIMEOUT_MS = 10000;

static HINSTANCE thisLibrary;
static LONG inUse;

class TemporaryFile {
 public:
  wchar_t path[MAX_PATH] = L"";
  TemporaryFile() {
    wchar_t folder[MAX_PATH];
    if (!GetTempPathW(MAX_PATH, folder) || !GetTempFileNameW(folder, L"ric", 0, path)) path[0] = 0;
  }
  ~TemporaryFile() { DeleteFileW(path); }
};

static HRESULT copyToFile(IStream *source, const wchar_t *path) {
  ComPtr<IStream> file;
  ULARGE_INTEGER most, read = {}, written = {};
  most.QuadPart = MOST_BYTES + 1;
  HRESULT result = IStream_Reset(source);
  if (SUCCEEDED(result)) result = SHCreateStreamOnFileW(path, STGM_WRITE | STGM_CREATE, &file);
  if (SUCCEEDED(result)) result = source->CopyTo(file.Get(), most, &read, &written);
  if (FAILED(result)) return result;
  return read.QuadPart > MOST_BYTES || written.QuadPart != read.QuadPart ? E_FAIL : S_OK;
}

// The app lies beside this library. The job ends it, and all that it has started, when time is up.
static HRESULT runCommand(const std::wstring &input, const std::wstring &output, UINT side) {
  wchar_t self[MAX_PATH];
  const DWORD length = GetModuleFileNameW(thisLibrary, self, MAX_PATH);
  if (length == 0 || length == MAX_PATH) return E_FAIL;
  const std::wstring app = std::wstring(self, PathFindFileNameW(self)) + L"RIC Viewer.exe";
  wchar_t size[16];
  _ultow(side, size, 10);
  std::wstring line = L"\"" + app + L"\" --ric-command --disable-gpu -- thumbnail --size " + size + L" -- \"" +
                      input + L"\" \"" + output + L"\"";

  const HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  STARTUPINFOW startup = {};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_FORCEOFFFEEDBACK;
  PROCESS_INFORMATION process;
  DWORD status = 1;
  if (CreateProcessW(app.c_str(), line.data(), nullptr, nullptr, FALSE, CREATE_NO_WINDOW | CREATE_SUSPENDED, nullptr,
                     nullptr, &startup, &process)) {
    AssignProcessToJobObject(job, process.hProcess);
    ResumeThread(process.hThread);
    if (WaitForSingleObject(process.hProcess, TIMEOUT_MS) == WAIT_OBJECT_0) {
      GetExitCodeProcess(process.hProcess, &status);
    } else {
      TerminateProcess(process.hProcess, 1);
      // Until it has gone, its files cannot be deleted.
      WaitForSingleObject(process.hProcess, 1000);
    }
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);
  }
  CloseHandle(job);
  return status == 0 ? S_OK : E_FAIL;
}

static HRESULT loadImage(const wchar_t *path, UINT side, HBITMAP *bitmap) {
  ComPtr<IWICImagingFactory> factory;
  ComPtr<IWICBitmapDecoder> decoder;
  ComPtr<IWICBitmapFrameDecode> frame;
  ComPtr<IWICBitmapSource> pixels;
  UINT width, height;
  if (FAILED(CoCreateInstance(CLSID_WICImagingFactory, nullptr, CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&factory))) ||
      FAILED(factory->CreateDecoderFromFilename(path, nullptr, GENERIC_READ, WICDecodeMetadataCacheOnDemand, &decoder)) ||
      FAILED(decoder->GetFrame(0, &frame)) ||
      FAILED(WICConvertBitmapSource(GUID_WICPixelFormat32bppBGRA, frame.Get(), &pixels)) ||
      FAILED(pixels->GetSize(&width, &height)) || width > side || height > side)
    return E_FAIL;

  // A negative height puts the top row first.
  BITMAPINFO format = {{sizeof(BITMAPINFOHEADER), LONG(width), -LONG(height), 1, 32, BI_RGB, 0, 0, 0, 0, 0}, {}};
  void *bits;
  const HBITMAP made = CreateDIBSection(nullptr, &format, DIB_RGB_COLORS, &bits, nullptr, 0);
  if (!made) return E_OUTOFMEMORY;
  const HRESULT result = pixels->CopyPixels(nullptr, width * 4, width * height * 4, static_cast<BYTE *>(bits));
  if (SUCCEEDED(result)) *bitmap = made;
  else DeleteObject(made);
  return result;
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
    const TemporaryFile input, output;
    HRESULT result = stream && input.path[0] && output.path[0] ? copyToFile(stream.Get(), input.path) : E_FAIL;
    if (SUCCEEDED(result)) result = runCommand(input.path, output.path, side);
    return SUCCEEDED(result) ? loadImage(output.path, side, bitmap) : result;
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
