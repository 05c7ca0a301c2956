// Stands in for bcryptprimitives.dll, which Wine 8 lacks. Rust and Go need it, and so rolldown and esbuild do.
#include <windows.h>

#include <ntsecapi.h>

extern "C" __declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE* bytes, SIZE_T count) {
  return RtlGenRandom(bytes, static_cast<ULONG>(count));
}
