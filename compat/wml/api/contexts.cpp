// The API's contexts, and what a host sets in them.

#include <algorithm>
#include <cstdarg>
#include <cstdio>

#include "compat/wml/api/guarded.h"
#include "support/ascii.h"

using namespace jse::wml;

namespace {

constexpr size_t kMaxAddedSize = size_t{1} << 30;

bool startsWithCode(std::string_view message) {
  return message.size() > 3 && message[3] == ':' &&
         std::ranges::all_of(message.substr(0, 3), jse::isAsciiDigit);
}

}  // namespace

wsContext wsNewContext() {
  return new (std::nothrow) wsContextHandle;
}

void wsDeleteContext(wsContext wsc) {
  delete wsc;
}

void wsSetContextData(wsContext wsc, void* data) {
  guarded(wsc, [&] { wsc->data = data; });
}

void* wsGetContextData(wsContext wsc) {
  return wsc != nullptr ? wsc->data : nullptr;
}

wsErrorHandler wsSetErrorHandler(wsContext wsc, wsErrorHandler handler) {
  return wsc != nullptr ? std::exchange(wsc->errorHandler, handler) : nullptr;
}

wsContinueHandler wsSetContinueHandler(wsContext wsc, wsContinueHandler handler, uint32 instrs,
                                       uint32* oldinstrs) {
  if (oldinstrs != nullptr) {
    *oldinstrs = wsc != nullptr ? wsc->instructionsPerCall : 0;
  }
  if (wsc == nullptr) {
    return nullptr;
  }
  wsc->instructionsPerCall = instrs;
  wsc->instructionsRun = 0;
  return std::exchange(wsc->continueHandler, handler);
}

void wsSetMemoryLimit(wsContext wsc, size_t bytes) {
  guarded(wsc, [&] { wsc->memoryLimit = bytes; });
}

void wsSetBaseURL(wsContext wsc, const char* url) {
  guarded(wsc, [&] { wsc->scripts.base = url != nullptr ? wsc->scripts.resolve(url).text() : ""; });
}

void wsSetReferer(wsContext wsc, const char* url) {
  guarded(wsc, [&] { wsc->referer = url != nullptr ? wsc->scripts.resolve(url).text() : ""; });
}

wsbool wsSetSchemes(wsContext wsc, int schemes) {
  return ((schemes & WS_SCHEME_HTTP) == 0 || canFetchHttp()) &&
         guarded(wsc, [&] { wsc->scripts.schemes = schemes; });
}

wsbool wsAddResource(wsContext wsc, const char* url, const ubyte* bytes, size_t size,
                     const char* contentType) {
  return (bytes != nullptr || size == 0) && guarded(wsc, [&] {
           if (size > kMaxAddedSize) {
             throw Failure{WS_ERR_MEMORY, "wsAddResource: the size is more than 1 GiB"};
           }
           Resource resource;
           resource.content.assign(bytes, bytes + size);
           resource.contentType = contentType != nullptr ? contentType : "";
           wsc->scripts.resources[wsc->scripts.resolve(requireUrl(url)).text()] =
               std::move(resource);
         });
}

wsbool wsAddLibrary(wsContext wsc, const char* libname, const wsLibraryFunction* funcs) {
  for (const wsLibraryFunction* each = funcs; each != nullptr && each->funcname != nullptr;
       each++) {
    if (each->wrapper == nullptr || !std::in_range<uint8_t>(each->numargs)) {
      return False;
    }
  }
  return libname != nullptr && funcs != nullptr &&
         guarded(wsc, [&] { wsc->libraries[libname] = funcs; });
}

void wsSetBrowser(wsContext wsc, const wsBrowser* browser) {
  guarded(wsc, [&] { wsc->browser = browser != nullptr ? *browser : wsBrowser{}; });
}

void wsSetDialogs(wsContext wsc, const wsDialogs* dialogs) {
  guarded(wsc, [&] { wsc->dialogs = dialogs != nullptr ? *dialogs : wsDialogs{}; });
}

void wsReportError(wsContext wsc, const wschar* format, ...) {
  char* text = nullptr;
  va_list arguments;
  va_start(arguments, format);
  const bool isFormatted = format != nullptr && vasprintf(&text, format, arguments) >= 0;
  va_end(arguments);
  const std::unique_ptr<char, decltype(&std::free)> owner(isFormatted ? text : nullptr, std::free);
  guarded(wsc, [&] {
    std::string message = isFormatted ? text : "a wrapper function has failed";
    message = startsWithCode(message) ? message : Failure{WS_ERR_LIBRARY, message}.describe();
    if (wsc->requests == nullptr) {
      wsc->report(message);
    } else if (!wsc->requests->error) {
      wsc->requests->error = message;
    }
  });
}

void wsShouldExit(wsContext wsc) {
  if (wsc != nullptr && wsc->requests != nullptr) {
    wsc->requests->exits = true;
  }
}
