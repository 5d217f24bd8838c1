#pragma once

#include "runtime/core/context.h"

namespace jse {

struct Security;

// The global variables of a script that does not simply use the context's global object.
struct GlobalScope {
  Object* object;
  // That of the script which started this one. Its object is this one's prototype, and assigning to
  // one of its variables changes it there.
  const GlobalScope* outer;
  Object* library;  // where a name is looked for last; it may be null
};

// What script code remembers of the place where it was loaded.
struct Origin {
  Object* globalObject(Context& cx) const {
    return options::kMultipleGlobals && globals != nullptr ? globals->object : cx.global();
  }

  const GlobalScope* globals = nullptr;
  Security* security = nullptr;
};

// For code that the running script makes, as by eval.
Origin currentOrigin(Context& cx);

}  // namespace jse
