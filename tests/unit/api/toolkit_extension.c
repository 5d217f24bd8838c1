// A wide library for `#link` that exports only the two functions which JSE_TOOLKIT_LINK defines.

#undef JSE_BUILDING_ENGINE
#define JSE_TOOLKIT_LINK
#define JSE_UNICODE 1
#include "seall.h"

jsebool ExtensionLoadFunc(jseContext jsecontext) {
  static const jsechar name[] = {0xE9, 0};
  jsePutString(jsecontext, jseMember(jsecontext, NULL, name, jseTypeString), name);
  return True;
}
