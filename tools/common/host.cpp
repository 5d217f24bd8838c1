#include "tools/common/host.h"

#include <sys/mman.h>

#include <atomic>
#include <cerrno>
#include <cstring>

#include "runtime/api/library.h"
#include "runtime/core/array.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"
#include "runtime/heap/collectors/boehm_process.h"
#include "runtime/host/console.h"
#include "support/options.h"
#include "tools/common/output.h"

namespace jse::tools {
namespace {

constexpr size_t kDefaultBlockSize = size_t{256} << 20;

void defineScriptArgs(Context& cx, std::span<char* const> arguments) {
  Array* array = Array::make(cx);
  for (const char* argument : arguments) {
    array->push(cx, String::fromUtf8(cx, argument));
  }
  defineValue(cx, cx.global(), PropertyKey::fromText(cx, "scriptArgs"), array, kHiddenAttributes);
}

// Libraries look for the global object under this name, before they try Function("return this"),
// which needs the compiler.
void defineSelf(Context& cx) {
  defineValue(cx, cx.global(), PropertyKey::fromText(cx, "self"), cx.global(), kHiddenAttributes);
}

// The system gives a page only when it is first touched.
std::span<std::byte> mapBlock(size_t size) {
  auto* block = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (block == MAP_FAILED) {
    reportError("cannot get %zu bytes for the heap: %s", size, std::strerror(errno));
    endCommand(ExitStatus::ScriptFailed);
  }
  return {static_cast<std::byte*>(block), size};
}

Context& startContextInBlock(size_t size, Collecting collecting) {
  Context* cx = createContext(mapBlock(size), collecting);
  if (cx == nullptr) {
    reportError("a heap of %zu bytes is too small to start in", size);
    endCommand(ExitStatus::ScriptFailed);
  }
  return *cx;
}

void writeUncaught(std::string_view description) {
  writeError("Uncaught ");
  writeError(description);
  writeError("\n");
}

// An error that had no caller to be thrown to has been printed, on any thread.
std::atomic<bool> hasStrayError = false;

void printStrayError(jseContext /*context*/, const jsechar* description) {
  hasStrayError = true;
  writeUncaught(description);
}

void writeToConsole(jseContext /*context*/, jseConsoleStream stream, const jsechar* data,
                    ulong length) {
  (stream == jseConsoleError ? writeError : writeOutput)({data, length});
}

}  // namespace

Context& startContext(const HeapOptions& heap) {
  if constexpr (options::kBoehmGc) {
    boehm::takeOver();
  }
  if (heap.size || heap.stress || !options::kBoehmGc) {
    return startContextInBlock(heap.size.value_or(kDefaultBlockSize),
                               heap.stress ? Collecting::AtEveryAllocation : Collecting::WhenFull);
  }
  Context* cx = createContext();
  if (cx == nullptr) {
    reportError("out of memory");
    endCommand(ExitStatus::ScriptFailed);
  }
  return *cx;
}

void defineGlobals(Context& cx, std::span<char* const> arguments) {
  HostState& host = cx.host != nullptr ? *cx.host : api::attachHost(cx);
  host.parameters.PrintErrorFunc = printStrayError;
  jse::host::defineConsole<writeOutput, writeError>(cx, cx.global());
  defineSelf(cx);
  defineScriptArgs(cx, arguments);
}

void loadScriptEaseLibraries(Context& cx) {
  if constexpr (options::kScriptEase) {
    const jseContext context = cx.host->link;
    if (LoadLibrary_All(context) == False) {
      endCommand(ExitStatus::ScriptFailed);
    }
    // So that a script with globals or a thread of its own can print too.
    const auto addConsole = [](Context& each, api::Library& /*self*/, Object* global) {
      jse::host::defineConsole<writeOutput, writeError>(each, global);
    };
    api::registerLibrary(*cx.host, {.install = addConsole});
    AddStandardService_All(context);
    if (jseServices* services = jseGetServices(context)) {
      services->ConsoleWrite = writeToConsole;
    }
  }
}

void reportUncaught(Context& cx) {
  writeUncaught(describeException(cx));
}

bool finishContext(Context& cx) {
  if (cx.host != nullptr) {
    api::finishHost(*cx.host);
  }
  return !hasStrayError;
}

}  // namespace jse::tools
