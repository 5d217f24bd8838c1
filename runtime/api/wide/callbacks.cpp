// Callbacks of one width that call those of the other: the engine's way to a wide host's, and that
// host's way to the ready-made ones.

#include "runtime/api/wide/callbacks.h"

#include <algorithm>
#include <bit>
#include <new>

#include "runtime/api/api_call.h"
#include "runtime/api/wide/transcoding.h"

namespace jse::api::wide {
namespace {

jseExternalLinkParametersW wideParametersOf(jseContext context) {
  return std::bit_cast<jseExternalLinkParametersW>(ApiCall::liveLink(context)->host->parameters);
}

template <typename Char, typename Find>
jsebool findThrough(Find find, jseContext context, const Char* name, Char* path, uint room,
                    jsebool isLink) {
  constexpr uint kLongestPath = 4096;
  const Transcoded otherName(name);
  std::array<OtherChar<Char>, kLongestPath> found{};
  if (!otherName.isReady("FileFindFunc") ||
      find(context, otherName.get(), path != nullptr ? found.data() : nullptr, kLongestPath,
           isLink) == False) {
    return False;
  }
  found.back() = 0;
  return transcodeInto<OtherChar<Char>>(found.data(), path, room);
}

// The callback has no way to fail, and the part that was read must not run as if it were all.
template <typename Char>
constexpr auto kLineOfFailure = [] {
  constexpr std::string_view kText = "#error out of memory while reading this line";
  std::array<Char, kText.size() + 1> line{};
  std::ranges::copy(kText, line.begin());
  return line;
}();

// The `userdata` of a source that is read through a callback of the other width.
template <typename Char, typename InnerSource>
struct RelayedSource {
  // That which opened it, since the host may change its link parameters before the end.
  jsebool (*read)(jseContext, InnerSource*, jseToolkitAppSourceFlags) = nullptr;
  InnerSource inner{};
  Transcoded<Char> name;
  Transcoded<OtherChar<Char>> line;
};

template <typename Source, typename InnerSource>
jsebool readThrough(jsebool (*read)(jseContext, InnerSource*, jseToolkitAppSourceFlags),
                    jseContext context, Source& source, jseToolkitAppSourceFlags flag) {
  using Char = std::remove_pointer_t<decltype(source.code)>;
  using Relayed = RelayedSource<Char, InnerSource>;
  if (flag == jseNewOpen) {
    source.userdata = std::malloc(sizeof(Relayed));
    if (source.userdata == nullptr) {
      setApiError("GetSourceFunc", "out of memory");
      return False;
    }
    auto* opened = new (source.userdata) Relayed;
    opened->read = read;
    opened->name.assign(source.name);
    opened->inner.name = opened->name.get();
  }
  auto* relayed = static_cast<Relayed*>(source.userdata);
  relayed->inner.lineNumber = source.lineNumber;
  const bool isDone = relayed->name.isReady("GetSourceFunc") &&
                      relayed->read(context, &relayed->inner, flag) != False;
  source.lineNumber = relayed->inner.lineNumber;
  source.code = nullptr;
  if (flag == jseGetNext && isDone) {
    relayed->line.assign(relayed->inner.code);
    source.code = relayed->line.isReady("GetSourceFunc")
                      ? relayed->line.get()
                      : const_cast<Char*>(kLineOfFailure<Char>.data());
  } else if (flag == jseClose || (flag == jseNewOpen && !isDone)) {
    relayed->~Relayed();
    std::free(std::exchange(source.userdata, nullptr));
  }
  return isDone;
}

}  // namespace

void relayPrintError(jseContext context, const char* text) {
  const Transcoded wideText(text);
  wideParametersOf(context).PrintErrorFunc(
      context, wideText.isReady("PrintErrorFunc") ? wideText.get() : u"Out of memory");
}

jsebool relayFileFind(jseContext context, const char* name, char* path, uint room, jsebool isLink) {
  return findThrough(wideParametersOf(context).FileFindFunc, context, name, path, room, isLink);
}

jsebool relayGetSource(jseContext context, jseToolkitAppSource* source,
                       jseToolkitAppSourceFlags flag) {
  return readThrough(wideParametersOf(context).GetSourceFunc, context, *source, flag);
}

const char* narrowSecureCode(HostState& host) {
  return transcodeInHeap(host.cx, wideParametersOf(host.link).jseSecureCode);
}

}  // namespace jse::api::wide

using namespace jse::api;
using namespace jse::api::wide;

void ToolkitAppPrintErrorW(jseContext jsecontext, const jsewchar* errorString) {
  const Transcoded text(errorString);
  if (text.isReady("ToolkitAppPrintError")) {
    ToolkitAppPrintError(jsecontext, text.get());
  }
}

jsebool ToolkitAppFileSearchW(jseContext jsecontext, const jsewchar* fileSpec,
                              jsewchar* filePathResults, uint filePathLen, jsebool findLink) {
  return findThrough(ToolkitAppFileSearch, jsecontext, fileSpec, filePathResults, filePathLen,
                     findLink);
}

jsebool ToolkitAppGetSourceFuncW(jseContext jsecontext, jseToolkitAppSourceW* source,
                                 jseToolkitAppSourceFlags flag) {
  if (source == nullptr || (flag != jseNewOpen && source->userdata == nullptr)) {
    setApiError("ToolkitAppGetSourceFunc", "the source is NULL, has no name, or is not open");
    return False;
  }
  return readThrough(ToolkitAppGetSourceFunc, jsecontext, *source, flag);
}
