#pragma once

// A wide host's link parameters lie where a narrow one's do, so that it can change them at any
// time. The engine gets those that have text through these, which give them in its own width.

#include "runtime/api/host_state.h"

namespace jse::api {
namespace wide {

// Each passes the call on to the wide callback of its context.
void relayPrintError(jseContext context, const char* text);
jsebool relayFileFind(jseContext context, const char* name, char* path, uint room, jsebool isLink);
jsebool relayGetSource(jseContext context, jseToolkitAppSource* source,
                       jseToolkitAppSourceFlags flag);

const char* narrowSecureCode(HostState& host);

}  // namespace wide

inline jseErrorMessageFunc printErrorFuncOf(const HostState& host) {
  if constexpr (options::kHosted) {
    if (host.hasWideParameters && host.parameters.PrintErrorFunc != nullptr) {
      return wide::relayPrintError;
    }
  }
  return host.parameters.PrintErrorFunc;
}

inline jseFileFindFunc fileFindFuncOf(const HostState& host) {
  if constexpr (options::kHosted) {
    if (host.hasWideParameters && host.parameters.FileFindFunc != nullptr) {
      return wide::relayFileFind;
    }
  }
  return host.parameters.FileFindFunc;
}

inline jseGetSourceFunc getSourceFuncOf(const HostState& host) {
  if constexpr (options::kHosted) {
    if (host.hasWideParameters && host.parameters.GetSourceFunc != nullptr) {
      return wide::relayGetSource;
    }
  }
  return host.parameters.GetSourceFunc;
}

// Can throw.
inline const char* secureCodeOf(HostState& host) {
  if constexpr (options::kHosted) {
    if (host.hasWideParameters) {
      return wide::narrowSecureCode(host);
    }
  }
  return host.parameters.jseSecureCode;
}

}  // namespace jse::api
