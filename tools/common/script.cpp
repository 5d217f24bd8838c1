#include "tools/common/script.h"

#include "runtime/api/byte_buffer.h"
#include "runtime/api/script_security.h"
#include "runtime/core/conversions.h"
#include "runtime/embed.h"
#include "tokfmt/reader.h"
#include "tools/common/host.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"

namespace jse::tools {
namespace {

// A token file has zeros in its header, however its first bytes are damaged.
bool looksLikeText(tokfmt::Bytes bytes) {
  const std::string_view start = tokfmt::textOf(bytes).substr(0, tokfmt::kHeaderSize);
  return !start.empty() && !start.starts_with(static_cast<char>(tokfmt::kMagic[0])) &&
         start.find('\0') == std::string_view::npos;
}

const char* folderOf(Context& cx, std::string_view path) {
  const size_t slash = path.rfind('/');
  return slash != std::string_view::npos ? api::joinText(cx, {{path.data(), slash + 1}, "."}).data()
                                         : nullptr;
}

void applySecurity(HostState& host, const SecurityOptions& security) {
  Security*& base = host.extras().baseSecurity;
  if (!options::kSecurity && (security.sandbox || security.script != nullptr)) {
    reportError("this build has no security manager (JSE_SECUREJSE=0)");
    endCommand(ExitStatus::BadUsage);
  }
  if (security.script != nullptr) {
    base = api::loadSecurityScript(host, api::Script::of(security.script, nullptr, nullptr), base);
  }
  if (security.sandbox) {
    base = addSecurity(host.cx, base, {});
    base->guardsScriptFunctions = false;
  }
}

ExitStatus runVerified(Context& cx, const char* path, tokfmt::Bytes tokens,
                       std::span<char* const> arguments, const SecurityOptions& security) {
  const bool isScriptEase =
      (tokfmt::TokenFile(tokens.data()).features() & bitOf(tokfmt::Feature::ScriptEase)) != 0;
  defineGlobals(cx, arguments);
  HostState& host = *cx.host;
  if (isScriptEase || security.script != nullptr) {
    loadScriptEaseLibraries(cx);
    host.extras().linkDirectory = folderOf(cx, path);
  }
  applySecurity(host, security);

  api::Script script = api::Script::ofVerified(tokens);
  script.file = path;
  script.argumentList = arguments;
  script.method = JSE_INTERPRET_IN_PLACE | (isScriptEase ? JSE_INTERPRET_CALL_MAIN : 0);
  api::ScriptRun run(host);
  run.load(script);
  const Value result = run.finish();
  return run.findMain() != nullptr ? statusOf(result) : ExitStatus::Success;
}

}  // namespace

ExitStatus statusOf(Value result) {
  return static_cast<ExitStatus>(result.isNumber() ? wrapToInt32(result.asNumber()) & 0xFF : 0);
}

void reportRefusal(const char* path, tokfmt::Bytes bytes, const tokfmt::Refusal& refusal) {
  const char* hint = looksLikeText(bytes) ? ", but source text: compile it with `sec compile`" : "";
  reportError("%s: %s%s", path, refusal.message.data(), hint);
}

ExitStatus runScript(Context& cx, const char* path, tokfmt::Bytes tokens,
                     std::span<char* const> arguments, const SecurityOptions& security) {
  if (security.script != nullptr && InputFile(security.script).failed()) {
    return ExitStatus::BadUsage;
  }
  ExitStatus status = ExitStatus::Refused;
  const bool hasReturned = attempt(cx, [&] {
    if (const std::optional<tokfmt::Refusal> refusal = verifyTokens(cx, tokens)) {
      reportRefusal(path, tokens, *refusal);
    } else {
      status = runVerified(cx, path, tokens, arguments, security);
    }
  });
  if (!hasReturned && isExit(cx.ending)) {
    status = statusOf(cx.exception);
  } else if (!hasReturned) {
    reportUncaught(cx);
    status = ExitStatus::ScriptFailed;
  }
  const bool isClean = finishContext(cx);
  return isClean || status != ExitStatus::Success ? status : ExitStatus::ScriptFailed;
}

}  // namespace jse::tools
