// Running a script for the host.

#include <optional>

#include "runtime/api/api_call.h"
#include "runtime/api/main_function.h"
#include "runtime/api/source.h"
#include "runtime/embed.h"

using namespace jse;
using namespace jse::api;

namespace {

struct Script {
  // The first that is present is run. `text` is otherwise the arguments of `main`.
  std::optional<tokfmt::Bytes> tokens{};
  const char* file = nullptr;
  const char* text = nullptr;

  jseNewContextSettings settings = jseNewNone;
  jseInterpretMethod method = JSE_INTERPRET_DEFAULT;
  jseContext localContext = nullptr;

  bool has(jseInterpretMethod flag) const { return (method & flag) != 0; }
};

// Null if there is none.
const char* faultOf(const Script& script) {
  constexpr jseInterpretMethod kMethods = JSE_INTERPRET_CALL_MAIN | JSE_INTERPRET_TRAP_ERRORS |
                                          JSE_INTERPRET_IN_PLACE | JSE_INTERPRET_LOAD;
  if (!script.tokens && script.file == nullptr && script.text == nullptr) {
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

Value runTopLevel(Context& cx, const Script& script) {
  if (script.tokens) {
    const bool isInPlace = script.has(JSE_INTERPRET_IN_PLACE);
    return verifyAndRun(cx, *script.tokens, isInPlace ? TokenStorage::InPlace : TokenStorage::Copy);
  }
  const Source source =
      script.file != nullptr ? readSource(cx, script.file) : Source{.text = script.text};
  const tokfmt::Bytes bytes(reinterpret_cast<const uint8_t*>(source.text.data()),
                            source.text.size());
  if (script.file != nullptr && tokfmt::hasMagic(bytes)) {
    return verifyAndRun(cx, bytes, TokenStorage::Copy);
  }
  return runTokens(cx, compileSource(cx, source), TokenStorage::Copy);
}

Value runScript(Context& cx, const Script& script) {
  if (!script.has(JSE_INTERPRET_CALL_MAIN)) {
    return runTopLevel(cx, script);
  }
  const Object* earlierMain = findMain(cx);
  const Value result = runTopLevel(cx, script);
  Object* main = findMain(cx);
  if (main == nullptr || main == earlierMain) {
    return result;
  }
  const bool hasArguments = script.text != nullptr && (script.tokens || script.file != nullptr);
  return callMain(cx, main, script.file != nullptr ? script.file : "",
                  hasArguments ? script.text : "");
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
                .text = sourceText,
                .settings = settings,
                .method = howToInterpret,
                .localContext = localVarContext};
  if (pretokenizedBuffer != nullptr) {
    script.tokens = claimedBytes(static_cast<const uint8_t*>(pretokenizedBuffer));
  }
  return interpret({jsecontext, __func__}, script, returnVar);
}

jsebool jseInterpretTokens(jseContext jsecontext, const void* tokens, size_t length,
                           jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                           jseVariable* returnVar) {
  Script script{.settings = settings, .method = howToInterpret};
  if (tokens != nullptr) {
    script.tokens = tokfmt::Bytes(static_cast<const uint8_t*>(tokens), length);
  }
  return interpret({jsecontext, __func__}, script, returnVar);
}
