// The calls that give the name of a member, a variable, a function or a file.

#include <algorithm>

#include "runtime/api/members.h"
#include "runtime/api/text_calls.h"
#include "runtime/api/wide/state.h"
#include "runtime/api/wide/transcoding.h"
#include "runtime/core/properties.h"

using namespace jse;
using namespace jse::api;
using namespace jse::api::wide;

namespace {

// Null for null, and after a failure.
const char16_t* keptWideText(jseContext context, const char* function, const char* text) {
  if (text == nullptr) {
    return nullptr;
  }
  const ApiCall call(context, function);
  const char16_t* kept = nullptr;
  call.run([&] {
    Context& cx = call.cx();
    cx.allowHostReserve();
    Object*& byText = wideStateOf(call.host()).keptTexts;
    if (byText == nullptr) {
      byText = Object::make(cx, static_cast<Object*>(nullptr));
    }
    const PropertyKey key = keyOf(cx, text);
    if (!getOwnProperty(cx, byText, key)) {
      defineValue(cx, byText, key, Value::internal(transcodeInHeap(cx, text)));
    }
    kept = getOwnProperty(cx, byText, key)->value.asInternal<const char16_t>();
  });
  return kept;
}

// It takes the name from the key, since the narrow one has lost any lone surrogate.
jseVariable withWideName(jseContext context, const char* function, jseVariable member,
                         const char16_t** name) {
  if (name == nullptr) {
    return member;
  }
  *name = nullptr;
  if (member == nullptr) {
    return nullptr;
  }
  const ApiCall call(context, function);
  const bool isNamed = call.run([&] {
    Context& cx = call.cx();
    Variable& variable = *call.find(member);
    WideVariableTexts& texts = wideTextsOf(cx, variable);
    texts.name = unitsInHeap(cx, memberOf(variable)->key.toString(cx)).data();
    *name = texts.name;
  });
  return isNamed ? member : nullptr;
}

}  // namespace

jseVariable jseGetNextMemberW(jseContext jsecontext, jseVariable objectVar,
                              jseVariable prevMemberVariable, const jsewchar** name) {
  return withWideName(jsecontext, "jseGetNextMember",
                      jseGetNextMember(jsecontext, objectVar, prevMemberVariable, nullptr), name);
}

jseVariable jseGetNextFunctionW(jseContext jsecontext, jseVariable prevFunctionVariable,
                                const jsewchar** name) {
  return withWideName(jsecontext, "jseGetNextFunction",
                      jseGetNextFunction(jsecontext, prevFunctionVariable, nullptr), name);
}

jsebool jseGetVariableNameW(jseContext jsecontext, jseVariable variableToFind, jsewchar* buffer,
                            ulong bufferSize) {
  const ApiCall call(jsecontext, "jseGetVariableName");
  const Variable* variable = call.find(variableToFind);
  if (variable == nullptr ||
      !call.require(buffer != nullptr && bufferSize != 0, "there is no buffer")) {
    return False;
  }
  std::u16string_view units;
  call.run([&] {
    String* name = nameOfVariable(call, *variable);
    units = name != nullptr ? unitsInHeap(call.cx(), name) : units;
  });
  *std::copy_n(units.begin(), std::min<size_t>(units.size(), bufferSize - 1), buffer) = 0;
  return units.data() != nullptr;
}

const jsewchar* jseCurrentFunctionNameW(jseContext jsecontext) {
  return keptWideText(jsecontext, "jseCurrentFunctionName", jseCurrentFunctionName(jsecontext));
}

const jsewchar* jseLocateSourceW(jseContext jsecontext, uint* lineNumber) {
  return keptWideText(jsecontext, "jseLocateSource", jseLocateSource(jsecontext, lineNumber));
}

jsewchar** jseGetFileNameListW(jseContext jsecontext, int* number) {
  const ApiCall call(jsecontext, "jseGetFileNameList");
  std::span<char16_t*> names;
  call.run([&] {
    // The narrow list only grows.
    const HeapVector<char*>& narrow = call.host().extras().fileNames;
    HeapVector<char16_t*>& widened = wideStateOf(call.host()).fileNames;
    while (widened.size() < narrow.size()) {
      const char* next = narrow[widened.size()];
      widened.push(call.cx().heap, const_cast<char16_t*>(transcodeInHeap(call.cx(), next)));
    }
    names = widened.span();
  });
  if (number != nullptr) {
    *number = static_cast<int>(names.size());
  }
  return names.data();
}
