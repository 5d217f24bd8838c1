// A library for `#link` that says it was built for an engine still to come.

#include "seall.h"

slong jseExtensionVer(jseContext jsecontext) {
  (void)jsecontext;
  return JSE_ENGINE_VERSION_ID + 1;
}

jsebool jseLoadExtension(jseContext jsecontext) {
  return jseMember(jsecontext, NULL, "loaded", jseTypeNumber) != NULL;
}
