#pragma once

#include "seall.h"
#include "tests/guest/scenario.h"

// Keys and shapes come and go, so it goes wrong if the weak sets miss a collection. It gives 0.
static const char* const kChurn =
    "var wrong = 0;"
    "for (var round = 0; round < 40; round++) {"
    "  var table = {}, list = [];"
    "  for (var i = 0; i < 3000; i++) table['k' + round % 7 + '_' + i] = i;"
    "  for (i = 0; i < 20000; i++) list.push({index: i});"
    "  for (i = 0; i < 3000; i++) if (table['k' + round % 7 + '_' + i] !== i) wrong++;"
    "}"
    "wrong";

static inline jseContext makeContext(void) {
  const struct jseExternalLinkParameters parameters = {.PrintErrorFunc = ToolkitAppPrintError};
  jseContext context = jseInitializeExternalLink(NULL, &parameters, NULL, NULL);
  CHECK(context != NULL);
  return context;
}

static inline slong numberFrom(jseContext context, const char* source) {
  jseVariable result = NULL;
  CHECK(jseInterpret(context, NULL, source, NULL, jseNewNone, 0, NULL, &result));
  const slong number = jseGetLong(context, result);
  jseDestroyVariable(context, result);
  return number;
}

static inline void churn(jseContext context) {
  CHECK(numberFrom(context, kChurn) == 0);
  jseGarbageCollect(context, JSE_GARBAGE_COLLECT);
}

static inline void churnInNewContext(void) {
  jseContext context = makeContext();
  churn(context);
  jseTerminateExternalLink(context);
}

static inline void define(jseContext context, const char* name, jseLibraryFunction function) {
  CHECK(jseMemberWrapperFunction(context, NULL, name, function, 0, -1, 0, 0, NULL) != NULL);
}
