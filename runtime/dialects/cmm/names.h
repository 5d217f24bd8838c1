#pragma once

// Cmm's names have no letter case: the compiler gives them in lower case. All of this can throw.

#include "runtime/vm/function_code.h"
#include "support/unicode_case.h"

namespace jse::cmm {

PropertyKey inCase(Context& cx, PropertyKey name, LetterCase target);

// Such as `stdout` or `EOF`, as the running code sees it. Undefined if there is none.
Value findLibraryValue(Context& cx, const FunctionCode& code, PropertyKey name);

struct FoundFunction {
  Object* holder;
  PropertyKey key;
  bool isOfClib = false;
  bool isMember = false;  // of Clib or of another object, and not a global
};

// A global function, or else one of Clib; or, for a name such as "blob.get", one of a global
// object.
FoundFunction findFunction(Context& cx, const FunctionCode& code, PropertyKey name);

}  // namespace jse::cmm
