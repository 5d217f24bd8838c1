// Runs saved tokens, and offers them a function. It is linked to `jse-rt`, which has no compiler.
//
//   run-host SCRIPT.jsb

#include <stdio.h>
#include <stdlib.h>

#include "seall.h"

// report(label, number)
static jseLibFunc(report) {
  JSE_FUNC_VAR_NEED(label, jsecontext, 0, JSE_VN_STRING);
  JSE_FUNC_VAR_NEED(number, jsecontext, 1, JSE_VN_NUMBER);
  printf("%s: %g\n", jseGetString(jsecontext, label, NULL), jseGetNumber(jsecontext, number));
}

static const struct jseFunctionDescription hostFunctions[] = {
    JSE_LIBMETHOD("report", report, 2, 2, jseDontEnum, jseFunc_Secure),
    JSE_FUNC_END,
};

static void printError(jseContext jsecontext, const char* message) {
  (void)jsecontext;
  fprintf(stderr, "%s\n", message);
}

int main(int argc, char** argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s SCRIPT.jsb\n", argv[0]);
    return EXIT_FAILURE;
  }

  jseInitializeEngine();
  const struct jseExternalLinkParameters parameters = {.PrintErrorFunc = printError};
  jseContext jsecontext = jseInitializeExternalLink(NULL, &parameters, NULL, NULL);
  if (jsecontext == NULL) {
    fprintf(stderr, "%s\n", jseGetLastApiError());
    return EXIT_FAILURE;
  }

  jseAddLibrary(jsecontext, NULL, hostFunctions, NULL, NULL, NULL);
  // This loads the file and verifies it. For tokens in memory there is jseInterpretTokens.
  const jsebool succeeded =
      jseInterpret(jsecontext, argv[1], NULL, NULL, jseNewNone, JSE_INTERPRET_DEFAULT, NULL, NULL);

  jseTerminateExternalLink(jsecontext);
  jseTerminateEngine();
  return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
