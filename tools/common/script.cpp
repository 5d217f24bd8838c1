#include "tools/common/script.h"

#include <sys/mman.h>

#include <cerrno>
#include <cstring>

#include "runtime/core/array.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"
#include "support/options.h"
#include "tokfmt/reader.h"
#include "tools/common/console.h"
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

// A token file has zeros in its header, however its first bytes are damaged.
bool looksLikeText(tokfmt::Bytes bytes) {
  const std::string_view start = tokfmt::textOf(bytes).substr(0, tokfmt::kHeaderSize);
  return !start.empty() && !start.starts_with(static_cast<char>(tokfmt::kMagic[0])) &&
         start.find('\0') == std::string_view::npos;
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

}  // namespace

Context& startContext(const HeapOptions& heap) {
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
  defineConsole(cx);
  defineSelf(cx);
  defineScriptArgs(cx, arguments);
}

void reportRefusal(const char* path, tokfmt::Bytes bytes, const tokfmt::Refusal& refusal) {
  const char* hint = looksLikeText(bytes) ? ", but source text: compile it with `sec compile`" : "";
  reportError("%s: %s%s", path, refusal.message.data(), hint);
}

ExitStatus runScript(Context& cx, const char* path, tokfmt::Bytes tokens,
                     std::span<char* const> arguments) {
  std::optional<tokfmt::Refusal> refusal;
  const bool finished = attempt(cx, [&] {
    refusal = verifyTokens(cx, tokens);
    if (!refusal) {
      defineGlobals(cx, arguments);
      runTokens(cx, tokens, TokenStorage::InPlace);
    }
  });
  if (refusal) {
    reportRefusal(path, tokens, *refusal);
    return ExitStatus::Refused;
  }
  if (!finished) {
    const std::string_view description = describeException(cx);
    writeError("Uncaught ");
    writeError(description);
    writeError("\n");
    return ExitStatus::ScriptFailed;
  }
  return ExitStatus::Success;
}

}  // namespace jse::tools
