#pragma once

#include "runtime/api/api_call.h"

namespace jse::api {

// What a context keeps once a host has used the wide calls on it.
struct WideState {
  Object* keptTexts = nullptr;  // by their own text
  HeapVector<char16_t*> fileNames;
  jseGetResourceFuncW getResource = nullptr;
};

// Can throw.
inline WideState& wideStateOf(HostState& host) {
  WideState*& state = host.extras().wideState;
  if (state == nullptr) {
    state = host.cx.heap.make<WideState>();
  }
  return *state;
}

// The wide text that has been given out for a variable, which this keeps alive.
struct WideVariableTexts {
  String* source = nullptr;
  std::u16string_view value;
  const char16_t* writeable = nullptr;
  const char16_t* name = nullptr;
};

// Can throw.
inline WideVariableTexts& wideTextsOf(Context& cx, Variable& variable) {
  VariableExtras& extras = extrasOf(cx, variable);
  if (extras.wideTexts == nullptr) {
    extras.wideTexts = cx.heap.make<WideVariableTexts>();
  }
  return *extras.wideTexts;
}

}  // namespace jse::api
