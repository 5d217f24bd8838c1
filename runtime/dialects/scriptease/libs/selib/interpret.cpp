// SElib.interpret. Like eval it is secure, but some uses need the manager's leave.

#include <cstring>

#include "runtime/api/script_security.h"
#include "runtime/api/source.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/libs/selib/child_script.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/running_code.h"

namespace jse::libs {
namespace {

using api::Script;

enum class How : uint8_t {
  File = 1 << 0,
  Text = 1 << 1,
  Load = 1 << 2,
  WithoutLocals = 1 << 3,
  WithoutGlobals = 1 << 4,
};
using enum How;

Flags<How> toHow(Context& cx, Value value) {
  constexpr Flags<How> kAll = {File, Text, Load, WithoutLocals, WithoutGlobals};
  // An object could show a guard other flags than it shows here.
  const uint32_t bits = value.isNumber() || value.isNullish() ? toUint32(cx, value) : UINT32_MAX;
  const Flags<How> how = static_cast<How>(bits & kAll.bits());
  if (bits != how.bits()) {
    throwTypeError(cx, "interpret: % is not made of the INTERP_ flags", value);
  }
  if ((how.has(File) && how.has(Text)) || (how.has(Load) && how.has(WithoutGlobals))) {
    throwTypeError(cx, "interpret: those INTERP_ flags contradict each other");
  }
  if (how.has(WithoutGlobals) && !options::kMultipleGlobals) {
    throwError(cx, ErrorType::Error, "INTERP_NOINHERIT_GLOBAL needs JSE_MULTIPLE_GLOBAL");
  }
  return how;
}

Unit* loadTextAlone(Context& cx, const Script& script) {
  const api::Source source = {
      .text = script.text, .localFrame = script.localFrame, .mayInclude = false};
  return Unit::load(cx, api::compileSource(cx, source), TokenStorage::Copy);
}

Script scriptOfText(Context& cx, const char* text) {
  Script script = Script::of(nullptr, text, nullptr);
  if (currentSecurity(cx) != nullptr) {
    script.load = loadTextAlone;
  }
  return script;
}

Script scriptOf(Context& cx, const char* code, Flags<How> how) {
  std::string_view rest = code;
  String* word = how.has(Text) ? nullptr : api::takeWord(cx, rest);
  const char* name = word != nullptr ? word->toUtf8(cx).data() : "";
  const char* arguments = code + (std::strlen(code) - rest.size());
  return how.has(File) || namesScript(name) ? Script::of(name, arguments, nullptr)
                                            : scriptOfText(cx, code);
}

void chooseScope(Context& cx, Script& script, Flags<How> how) {
  const Origin origin = currentOrigin(cx);
  script.globals = origin.globals;
  if (how.has(Load)) {
    // A secured script's definitions must not change the scripts that others compile.
    script.settings = origin.security != nullptr ? jseNewDefines : jseNewNone;
  } else {
    script.settings = kChildsOwn;
    script.method =
        JSE_INTERPRET_CALL_MAIN | (how.has(WithoutGlobals) ? JSE_INTERPRET_NO_INHERIT : 0);
  }
  Frame* caller = scriptFrameFrom(cx.frame);
  if (!how.has({WithoutLocals, WithoutGlobals}) && caller != nullptr &&
      securityOf(*caller) == origin.security && scriptease::scopeAt(*caller).scope != nullptr) {
    script.localFrame = caller;
  }
}

SecurityManager managerOf(Context& cx, Value description) {
  if (isCallable(description)) {
    return {.initialize = description};
  }
  const auto member = [&](const char* name) {
    return getProperty(cx, description, cx.atoms.internStatic(cx, name));
  };
  const SecurityManager manager = {.initialize = member("jseSecurityInit"),
                                   .guard = member("jseSecurityGuard"),
                                   .terminate = member("jseSecurityTerm"),
                                   .variable = member("securityVariable")};
  const auto isOptionalFunction = [](Value each) { return each.isUndefined() || isCallable(each); };
  if (!isCallable(manager.initialize) || !isOptionalFunction(manager.guard) ||
      !isOptionalFunction(manager.terminate)) {
    throwTypeError(cx,
                   "A security manager needs the function jseSecurityInit, and may have the "
                   "functions jseSecurityGuard and jseSecurityTerm");
  }
  return manager;
}

// As with jseSecureCode, a string names a file unless it has a brace.
std::optional<Script> securityScriptOf(Context& cx, Value description) {
  if (!description.isString()) {
    return std::nullopt;
  }
  const char* code = systemText(cx, description);
  const bool isText = std::string_view(code).find('{') != std::string_view::npos;
  return isText ? scriptOfText(cx, code) : Script::of(code, nullptr, nullptr);
}

Value interpret(Context& cx, const Arguments& args) {
  const char* code = systemText(cx, args[0]);
  const Flags<How> how = toHow(cx, args[1]);
  Script script = scriptOf(cx, code, how);
  const std::optional<Script> securityScript = securityScriptOf(cx, args[2]);
  // A security script sees the context's globals, which may have been hidden from the caller.
  if (script.file != nullptr || securityScript) {
    checkCall(cx, args);
  }
  chooseScope(cx, script, how);
  if (args[2].isNullish()) {
    return runChild(cx, script, code);
  }
  if (!options::kSecurity) {
    throwError(cx, ErrorType::Error, "A security manager needs JSE_SECUREJSE");
  }
  script.settings |= jseNewDefines | (how.has(WithoutGlobals) ? api::ScriptScope::kNewRealm : 0);
  Security* outer = currentSecurity(cx);
  Security* security = securityScript ? api::loadSecurityScript(*cx.host, *securityScript, outer)
                                      : addSecurity(cx, outer, managerOf(cx, args[2]));
  // Text that is not trusted includes no files.
  script.load = script.file == nullptr ? loadTextAlone : script.load;
  Value result = Value::undefined();
  runUnder(cx, security, [&] { result = runChild(cx, script, code); });
  return result;
}

constexpr auto kInterpretFunctions =
    builtIn("SELIB", std::array{secure("interpret", interpret, 1)});

constexpr auto kInterpretConstants = std::to_array<NamedNumber>({
    {"INTERP_FILE", static_cast<double>(File)},
    {"INTERP_TEXT", static_cast<double>(Text)},
    {"INTERP_LOAD", static_cast<double>(Load)},
    {"INTERP_NOINHERIT_LOCAL", static_cast<double>(WithoutLocals)},
    {"INTERP_NOINHERIT_GLOBAL", static_cast<double>(WithoutGlobals)},
    {"jseSecureReject", static_cast<double>(Permission::Reject)},
    {"jseSecureAllow", static_cast<double>(Permission::Allow)},
    {"jseSecureGuard", static_cast<double>(Permission::Guard)},
});

}  // namespace

void addInterpret(Context& cx, Object* global, const Selection& chosen) {
  if (addToLibrary(cx, global, "SElib", kInterpretFunctions.span(), chosen)) {
    addConstants(cx, global, kInterpretConstants);
  }
}

}  // namespace jse::libs
