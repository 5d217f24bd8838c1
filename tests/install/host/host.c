// Prints what its embedded script reports, and then whether its library can run source text.

#include <stdio.h>

#include "answer_jsb.h"
#include "seall.h"

static jseLibFunc(report) {
  JSE_FUNC_VAR_NEED(number, jsecontext, 0, JSE_VN_NUMBER);
  printf("%g\n", jseGetNumber(jsecontext, number));
}

static const struct jseFunctionDescription functions[] = {
    JSE_LIBMETHOD("report", report, 1, 1, jseDefaultAttr, jseFunc_Default),
    JSE_FUNC_END,
};

int main(void) {
  jseInitializeEngine();
  jseContext cx = jseInitializeExternalLink(NULL, NULL, NULL, NULL);
  jseAddLibrary(cx, NULL, functions, NULL, NULL, NULL);
  const jsebool ranTokens = jseInterpretTokens(cx, answer_jsb, sizeof answer_jsb, jseNewNone,
                                               JSE_INTERPRET_DEFAULT, NULL);
  const jsebool ranSource =
      jseInterpret(cx, NULL, "1 + 1", NULL, jseNewNone, JSE_INTERPRET_DEFAULT, NULL, NULL);
  puts(ranSource ? "with a compiler" : "without a compiler");
  jseTerminateExternalLink(cx);
  jseTerminateEngine();
  return ranTokens ? 0 : 1;
}
