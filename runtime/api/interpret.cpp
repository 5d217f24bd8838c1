// The calls that run a whole script.

#include "runtime/api/script.h"

using namespace jse;
using namespace jse::api;

namespace {

bool interpret(const ApiCall& call, Script& script, jseContext localVarContext,
               jseVariable* returnVar) {
  if (returnVar != nullptr) {
    *returnVar = nullptr;
  }
  if (!prepareScript(call, script, localVarContext)) {
    return false;
  }
  const Outcome outcome = runScript(call.host(), script);
  if (returnVar == nullptr) {
    return outcome.hasSucceeded;
  }
  *returnVar = call.create(outcome.value, Lifetime::Owned);
  return outcome.hasSucceeded && *returnVar != nullptr;
}

}  // namespace

jsebool jseInterpret(jseContext jsecontext, const jsechar* sourceFile, const jsechar* sourceText,
                     const void* pretokenizedBuffer, jseNewContextSettings settings,
                     jseInterpretMethod howToInterpret, jseContext localVarContext,
                     jseVariable* returnVar) {
  Script script = Script::of(sourceFile, sourceText, pretokenizedBuffer);
  script.settings = settings;
  script.method = howToInterpret;
  return interpret({jsecontext, __func__}, script, localVarContext, returnVar);
}

jsebool jseInterpretTokens(jseContext jsecontext, const void* tokens, size_t length,
                           jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                           jseVariable* returnVar) {
  if (tuning::kDetailedErrors && length > PTRDIFF_MAX) {
    setApiError(__func__, "the length is negative");
    if (returnVar != nullptr) {
      *returnVar = nullptr;
    }
    return False;
  }
  Script script = Script::ofTokens({static_cast<const uint8_t*>(tokens), length});
  script.settings = settings;
  script.method = howToInterpret;
  return interpret({jsecontext, __func__}, script, nullptr, returnVar);
}
