// Runs a script under a debugger, if one is listening. It needs no compiler.
//
//   sec compile --debug SCRIPT.js
//   sec debug --listen 7420
//   debug-host SCRIPT.jsb

#include <stdio.h>
#include <stdlib.h>

#include "seclib/seclib.h"

static jsebool mayIContinue(jseContext jsecontext) {
  struct ToolkitAppData* data = ToolkitAppDataFromContext(jsecontext);
  if (data->debugme != NULL) {
    debugmeDebug(data->debugme, jsecontext);
  }
  return !jseQuitFlagged(jsecontext);
}

static void print(jseContext jsecontext) {
  jseVariable text = jseCreateConvertedVariable(jsecontext, jseFuncVar(jsecontext, 0), jseToString);
  if (text != NULL) {
    puts(jseGetString(jsecontext, text, NULL));
    jseDestroyVariable(jsecontext, text);
  }
}

int main(int argc, char** argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s SCRIPT.jsb\n", argv[0]);
    return EXIT_FAILURE;
  }

  jseInitializeEngine();
  struct ToolkitAppData data = {NULL};
  const struct jseExternalLinkParameters parameters = {.PrintErrorFunc = ToolkitAppPrintError,
                                                       .MayIContinue = mayIContinue};
  jseContext jsecontext = jseInitializeExternalLink(&data, &parameters, NULL, NULL);
  jseMemberWrapperFunction(jsecontext, NULL, "print", print, 1, -1, jseDontEnum, jseFunc_Secure,
                           NULL);
  if (!debugmeInit(jsecontext, NULL)) {
    fprintf(stderr, "running without a debugger: %s\n", jseGetLastApiError());
    jseClearApiError();
  }

  const jsebool hasRun =
      jseInterpret(jsecontext, argv[1], NULL, NULL, jseNewNone, JSE_INTERPRET_DEFAULT, NULL, NULL);

  debugmeHasTerminated(data.debugme);
  while (data.debugme != NULL) {
    debugmeDebug(data.debugme, jsecontext);
  }
  debugmeTerm(jsecontext);
  jseTerminateExternalLink(jsecontext);
  jseTerminateEngine();
  return hasRun ? EXIT_SUCCESS : EXIT_FAILURE;
}
