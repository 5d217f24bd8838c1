#include "tools/common/script.h"

#include "runtime/api/byte_buffer.h"
#include "runtime/api/script_security.h"
#include "runtime/core/conversions.h"
#include "runtime/embed.h"
#include "tokfmt/reader.h"
#include "tools/common/host.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/watchdog.h"

namespace jse::tools {
namespace {

// A token file has zeros in its header, however its first bytes are damaged.
bool looksLikeText(tokfmt::Bytes bytes) {
  const std::string_view start = tokfmt::textOf(bytes).substr(0, tokfmt::kHeaderSize);
  return !start.empty() && !start.starts_with(static_cast<char>(tokfmt::kMagic[0])) &&
         start.find('\0') == std::string_view::npos;
}

// Null for the current one.
const char* folderOf(Context& cx, std::string_view path) {
  path.remove_suffix(path.size() - (path.rfind('/') + 1));
  return path.empty() ? nullptr : api::joinText(cx, {path, "."}).data();
}

void applySecurity(HostState& host, const Restrictions& restrictions) {
  Security*& base = host.extras().baseSecurity;
  if (!options::kSecurity && (restrictions.sandbox || restrictions.securityScript != nullptr)) {
    reportError("this build has no security manager (JSE_SECUREJSE=0)");
    endCommand(ExitStatus::BadUsage);
  }
  if (restrictions.securityScript != nullptr) {
    base = api::loadSecurityScript(
        host, api::Script::of(restrictions.securityScript, nullptr, nullptr), base);
  }
  if (restrictions.sandbox) {
    base = addSecurity(host.cx, base, {});
    base->guardsScriptFunctions = false;
  }
}

ExitStatus runVerified(Context& cx, const char* path, tokfmt::Bytes tokens,
                       std::span<char* const> arguments, const Restrictions& restrictions) {
  const bool isScriptEase =
      (tokfmt::TokenFile(tokens.data()).features() & bitOf(tokfmt::Feature::ScriptEase)) != 0;
  defineGlobals(cx, arguments);
  HostState& host = *cx.host;
  if (isScriptEase || restrictions.securityScript != nullptr) {
    loadScriptEaseLibraries(cx);
    host.extras().linkDirectory = folderOf(cx, path);
  }
  applySecurity(host, restrictions);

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
                     std::span<char* const> arguments, const Restrictions& restrictions) {
  if (restrictions.securityScript != nullptr && InputFile(restrictions.securityScript).failed()) {
    return ExitStatus::BadUsage;
  }
  if (restrictions.timeout) {
    startWatchdog(&cx, *restrictions.timeout);
  }
  ExitStatus status = ExitStatus::Refused;
  const bool hasReturned = attempt(cx, [&] {
    if (const std::optional<tokfmt::Refusal> refusal = verifyTokens(cx, tokens)) {
      reportRefusal(path, tokens, *refusal);
    } else {
      status = runVerified(cx, path, tokens, arguments, restrictions);
    }
  });
  if (!hasReturned && isExit(cx.ending)) {
    status = statusOf(cx.exception);
  } else if (!hasReturned) {
    reportUncaught(cx);
    status = ExitStatus::ScriptFailed;
  }
  const bool isClean = finishContext(cx);
  if (hasTimedOut()) {
    reportTimeout();
    return ExitStatus::ScriptFailed;
  }
  return isClean || status != ExitStatus::Success ? status : ExitStatus::ScriptFailed;
}

}  // namespace jse::tools
