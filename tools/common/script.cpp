#include "tools/common/script.h"

#include "runtime/core/array.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"
#include "tokfmt/reader.h"
#include "tools/common/console.h"
#include "tools/common/output.h"

namespace jse::tools {
namespace {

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

}  // namespace

Context& startContext() {
  Context* cx = createContext();
  if (cx == nullptr) {
    reportError("out of memory");
    endCommand(ExitStatus::ScriptFailed);
  }
  return *cx;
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
      defineConsole(cx);
      defineSelf(cx);
      defineScriptArgs(cx, arguments);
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
