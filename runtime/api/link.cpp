// `#link`.

#include <algorithm>
#include <cstdlib>

#include "runtime/api/api_call.h"
#include "runtime/api/source.h"
#include "runtime/core/rewording.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "runtime/platform/platform.h"

namespace jse {
namespace api {

using ExtensionLoader = jsebool (*)(jseContext jsecontext);

struct Extension {
  ExtensionLoader load;
  Extension* previous;
};

namespace {

[[noreturn]] void throwNotLinked(Context& cx, String* name, const char* reason) {
  throwError(cx, ErrorType::Error, "Cannot link %: %", {name, String::fromUtf8(cx, reason)});
}

HeapVector<std::string_view> directoriesFor(HostState& host, std::string_view name) {
  Heap& heap = host.cx.heap;
  HeapVector<std::string_view> directories;
  if (name.starts_with('/')) {
    directories.push(heap, "");
    return directories;
  }
  if (const char* first = host.extras().linkDirectory) {
    directories.push(heap, first);
  }
  const char* variable = std::getenv("JSE_LINK_PATH");
  for (std::string_view rest = variable != nullptr ? variable : ""; !rest.empty();) {
    const size_t end = std::min(rest.find(':'), rest.size());
    if (end != 0) {
      directories.push(heap, {rest.begin(), rest.begin() + end});
    }
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  directories.push(heap, ".");
  return directories;
}

// Null if there is none.
const char* findLibrary(HostState& host, std::string_view name) {
  using Affixes = std::pair<std::string_view, std::string_view>;
  const std::string_view folders(name.begin(), name.begin() + (name.find_last_of('/') + 1));
  const std::string_view file(name.begin() + folders.size(), name.end());
  for (const std::string_view directory : directoriesFor(host, name)) {
    for (const auto& [prefix, suffix] :
         {Affixes("", ""), Affixes("", ".so"), Affixes("lib", ".so")}) {
      const std::string_view separator = directory.empty() ? "" : "/";
      const char* path =
          joinText(host.cx, {directory, separator, folders, prefix, file, suffix}).data();
      if (platform::isFile(path)) {
        return path;
      }
    }
  }
  return nullptr;
}

template <typename Function>
Function exportOf(const char* path, const char* symbol) {
  const char* reason = nullptr;
  return reinterpret_cast<Function>(platform::loadFunction(path, symbol, reason));
}

ExtensionLoader loaderIn(Context& cx, String* name, const char* path) {
  for (const char* symbol : {"ExtensionLoadFunc", "jseLoadExtension"}) {
    if (const auto load = exportOf<ExtensionLoader>(path, symbol)) {
      return load;
    }
  }
  // The system keeps only its latest reason, and that for the usual name says more.
  const char* reason = nullptr;
  platform::loadFunction(path, "ExtensionLoadFunc", reason);
  throwNotLinked(cx, name, reason != nullptr ? reason : "there is no such library");
}

void checkVersion(HostState& host, String* name, const char* path) {
  slong version = JSE_ENGINE_VERSION_ID;
  if (const auto ask = exportOf<decltype(&jseExtensionVer)>(path, "jseExtensionVer")) {
    throwIfFailed(host.cx, runCallback(host, [&] { version = ask(host.link); }), "jseExtensionVer");
  }
  if (version > JSE_ENGINE_VERSION_ID) {
    throwNotLinked(host.cx, name, "it was built for a later engine");
  }
}

[[maybe_unused]] void link(HostState& host, String* name) {
  Context& cx = host.cx;
  const char* text = name->toUtf8(cx).data();  // it has a NUL after it
  const char* path = findLibrary(host, findFile(cx, text, FileKind::Library));
  if (path == nullptr) {
    throwNotLinked(cx, name, "there is no such library");
  }
  const ExtensionLoader load = loaderIn(cx, name, path);
  for (const Extension* each = host.scoped.latestExtension; each != nullptr;
       each = each->previous) {
    if (each->load == load) {
      return;
    }
  }
  checkVersion(host, name, path);
  jsebool isLoaded = False;
  throwIfFailed(cx, runCallback(host, [&] { isLoaded = load(host.link); }), "ExtensionLoadFunc");
  if (isLoaded == False) {
    throwNotLinked(cx, name, "its ExtensionLoadFunc failed");
  }
  host.scoped.latestExtension =
      cx.heap.make<Extension>(Extension{load, host.scoped.latestExtension});
}

}  // namespace
}  // namespace api

void scriptease::linkExtension(Context& cx, String* name) {
  if (currentSecurity(cx) != nullptr) {
    String* message = String::concat(cx, cx.atoms.internStatic(cx, "Not allowed to link "), name);
    throwValue(cx, makeNamedError(cx, "SecurityError", inHostsWords(cx, message)));
  }
  if constexpr (options::kLink) {
    api::link(cx.host != nullptr ? *cx.host : api::attachHost(cx), name);
  } else {
    api::throwNotLinked(cx, name, "this runtime links nothing (JSE_LINK=0)");
  }
}

}  // namespace jse
