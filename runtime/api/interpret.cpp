// Running a script for the host.

#include <optional>

#include "runtime/api/api_call.h"
#include "runtime/api/main_function.h"
#include "runtime/api/source.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/embed.h"

using namespace jse;
using namespace jse::api;

namespace {

struct Script {
  // Null if there is no script. Being a pointer, it lets a host that runs only tokens link no
  // files.
  Value (*runTopLevel)(Context& cx, const Script& script) = nullptr;
  tokfmt::Bytes tokens{};
  const char* file = nullptr;
  const char* text = nullptr;
  const char* arguments = nullptr;                  // of `main`
  decltype(&appendWords) splitArguments = nullptr;  // a pointer for the same reason

  jseNewContextSettings settings = jseNewNone;
  jseInterpretMethod method = JSE_INTERPRET_DEFAULT;
  jseContext localContext = nullptr;

  bool has(jseInterpretMethod flag) const { return (method & flag) != 0; }
};

// Null if there is none.
const char* faultOf(const Script& script) {
  constexpr jseInterpretMethod kMethods = JSE_INTERPRET_CALL_MAIN | JSE_INTERPRET_TRAP_ERRORS |
                                          JSE_INTERPRET_IN_PLACE | JSE_INTERPRET_LOAD;
  if (script.runTopLevel == nullptr) {
    return "the script is NULL";
  }
  if (script.settings != jseNewNone) {
    return "the only context setting that is supported is jseNewNone";
  }
  if (script.has(~kMethods)) {
    return "howToInterpret has an unknown flag";
  }
  return script.localContext != nullptr ? "localVarContext must be NULL" : nullptr;
}

// As many bytes as the header claims. Of anything but tokens, only enough to be refused.
tokfmt::Bytes claimedBytes(const uint8_t* start) {
  for (size_t i = 0; i < tokfmt::kMagic.size(); i++) {
    if (start[i] != tokfmt::kMagic[i]) {
      return {start, i + 1};
    }
  }
  return {start, std::max<size_t>(tokfmt::load<uint32_t>(start + tokfmt::kLengthOffset),
                                  tokfmt::kHeaderSize)};
}

Value verifyAndRun(Context& cx, tokfmt::Bytes tokens, TokenStorage storage) {
  if (const std::optional<tokfmt::Refusal> refusal = verifyTokens(cx, tokens)) {
    throwError(cx, ErrorType::Error, "The tokens were refused: %",
               {String::fromUtf8(cx, refusal->message.data())});
  }
  return runTokens(cx, tokens, storage);
}

Value runFromTokens(Context& cx, const Script& script) {
  const bool isInPlace = script.has(JSE_INTERPRET_IN_PLACE);
  return verifyAndRun(cx, script.tokens, isInPlace ? TokenStorage::InPlace : TokenStorage::Copy);
}

Value runFromText(Context& cx, const Script& script) {
  return runTokens(cx, compileSource(cx, {.text = script.text}), TokenStorage::Copy);
}

Value runFromFile(Context& cx, const Script& script) {
  const Source source = readSource(cx, script.file);
  const tokfmt::Bytes bytes(reinterpret_cast<const uint8_t*>(source.text.data()),
                            source.text.size());
  if (tokfmt::hasMagic(bytes)) {
    return verifyAndRun(cx, bytes, TokenStorage::Copy);
  }
  return runTokens(cx, compileSource(cx, source), TokenStorage::Copy);
}

Value runScript(Context& cx, const Script& script) {
  if (!script.has(JSE_INTERPRET_CALL_MAIN)) {
    return script.runTopLevel(cx, script);
  }
  const Object* earlierMain = findMain(cx);
  const Value result = script.runTopLevel(cx, script);
  Object* main = findMain(cx);
  if (main == nullptr || main == earlierMain) {
    return result;
  }
  Array* argv = Array::make(cx);
  argv->push(cx, String::fromUtf8(cx, script.file != nullptr ? script.file : ""));
  if (script.arguments != nullptr) {
    script.splitArguments(cx, *argv, script.arguments);
  }
  return call(cx, main, cx.global(), {Value::uint32(argv->length()), argv});
}

bool interpret(const ApiCall& call, const Script& script, jseVariable* returnVar) {
  if (returnVar != nullptr) {
    *returnVar = nullptr;
  }
  if (!call.checkParameters()) {
    return false;
  }
  if (const char* fault = faultOf(script)) {
    call.refuse(fault);
    return false;
  }
  Context& cx = call.cx();
  Value result = Value::hole();
  const bool succeeded = attempt(cx, [&] { result = runScript(cx, script); });
  if (!succeeded) {
    if (!script.has(JSE_INTERPRET_TRAP_ERRORS)) {
      call.printException();
      return false;
    }
    result = takeException(cx);
  }
  if (returnVar == nullptr) {
    return succeeded;
  }
  *returnVar = call.create(result, Lifetime::Owned);
  return succeeded && *returnVar != nullptr;
}

}  // namespace

jsebool jseInterpret(jseContext jsecontext, const jsechar* sourceFile, const jsechar* sourceText,
                     const void* pretokenizedBuffer, jseNewContextSettings settings,
                     jseInterpretMethod howToInterpret, jseContext localVarContext,
                     jseVariable* returnVar) {
  Script script{.file = sourceFile,
                .arguments = sourceText,
                .splitArguments = appendWords,
                .settings = settings,
                .method = howToInterpret,
                .localContext = localVarContext};
  if (pretokenizedBuffer != nullptr) {
    script.tokens = claimedBytes(static_cast<const uint8_t*>(pretokenizedBuffer));
    script.runTopLevel = runFromTokens;
  } else if (sourceFile != nullptr) {
    script.runTopLevel = runFromFile;
  } else if (sourceText != nullptr) {
    script.text = std::exchange(script.arguments, nullptr);
    script.runTopLevel = runFromText;
  }
  return interpret({jsecontext, __func__}, script, returnVar);
}

jsebool jseInterpretTokens(jseContext jsecontext, const void* tokens, size_t length,
                           jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                           jseVariable* returnVar) {
  Script script{.settings = settings, .method = howToInterpret};
  if (tokens != nullptr) {
    script.tokens = tokfmt::Bytes(static_cast<const uint8_t*>(tokens), length);
    script.runTopLevel = runFromTokens;
  }
  return interpret({jsecontext, __func__}, script, returnVar);
}
