#pragma once

#include "runtime/api/variable_table.h"
#include "runtime/core/context.h"
#include "seall.h"

namespace jse {
namespace api {

struct Library {
  void* data;
  jseLibraryTermFunction terminate;
  Library* previous;
};

// One run of a wrapper function, on the C stack.
struct WrapperCall {
  Frame& frame;
  const Library& library;
  WrapperCall* outer;
  Value thisValue;
  Variable* temporaries = nullptr;
  Value result = Value::hole();
  jseVariable resultVariable = nullptr;  // if it lasts until the return, it overrides `result`
  Value error = Value::hole();
  bool throwsResult = false;
};

}  // namespace api

// What a jseContext points to. It is in the collected heap.
//
// The host's code always runs inside an attempt(), and each call that it makes starts another. So
// no throw passes over its frames, and Context::catchPoint tells whether it has been called back.
struct HostState {
  explicit HostState(Context& context) : cx(context) {}

  bool hasOption(jseLinkOptions option) const { return (parameters.options & option) != 0; }

  const HostState* self = this;  // null once the context has ended
  Context& cx;
  api::WrapperCall* wrapper = nullptr;
  api::VariableTable variables;
  api::Library* latestLibrary = nullptr;
  void* linkData = nullptr;
  jseExternalLinkParameters parameters{};
  bool isPrintingError = false;
};

}  // namespace jse
