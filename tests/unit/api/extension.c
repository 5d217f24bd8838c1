// A library for the tests of `#link`. Loading it counts in the global `loads`, and fails while
// there is a global `refuse`.

#include "seall.h"

static jseLibFunc(answer) {
  jseReturnLong(jsecontext, 42);
}

static const struct jseFunctionDescription functions[] = {
    JSE_LIBMETHOD("answer", answer, 0, 0, jseDefaultAttr, jseFunc_Secure),
    JSE_FUNC_END,
};

jsebool ExtensionLoadFunc(jseContext jsecontext) {
  if (jseGetMember(jsecontext, NULL, "refuse") != NULL) {
    return False;
  }
  jseVariable loads = jseMember(jsecontext, NULL, "loads", jseTypeNumber);
  jsePutLong(jsecontext, loads, jseGetLong(jsecontext, loads) + 1);
  jseAddLibrary(jsecontext, NULL, functions, NULL, NULL, NULL);
  return True;
}
