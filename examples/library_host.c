// Runs a script with a library of its own, and stops one that takes too many statements.
//
//   library-host SCRIPT.jse

#include <stdio.h>
#include <stdlib.h>

#include "seall.h"

static jseLibFunc(print) {
  JSE_FUNC_VAR_NEED(text, jsecontext, 0, JSE_VN_CONVERT(JSE_VN_ANY, JSE_VN_STRING));
  puts(jseGetString(jsecontext, text, NULL));
}

// A temporary, which the wrapper function need not destroy.
static jseVariable balanceOfThis(jseContext jsecontext) {
  return jseMember(jsecontext, jseGetCurrentThisVariable(jsecontext), "balance", jseTypeNumber);
}

static jseLibFunc(constructAccount) {
  JSE_FUNC_VAR_NEED(opening, jsecontext, 0, JSE_VN_INT);
  jseAssign(jsecontext, balanceOfThis(jsecontext), opening);
}

static jseLibFunc(withdraw) {
  JSE_FUNC_VAR_NEED(amount, jsecontext, 0, JSE_VN_INT);
  jseVariable balance = balanceOfThis(jsecontext);
  if (jseCompareLess(jsecontext, balance, amount)) {
    jseLibErrorPrintf(jsecontext, "!RangeError only %ld left", jseGetLong(jsecontext, balance));
    return;
  }
  jsePutNumber(jsecontext, balance,
               jseGetNumber(jsecontext, balance) - jseGetNumber(jsecontext, amount));
}

static const struct jseFunctionDescription functions[] = {
    JSE_LIBMETHOD("print", print, 1, 1, jseDefaultAttr, jseFunc_Secure),
    JSE_LIBOBJECT("Account", constructAccount, 1, 1, jseDefaultAttr, jseFunc_Secure),
    JSE_PROTOMETH("withdraw", withdraw, 1, 1, jseDontEnum, jseFunc_Secure),
    JSE_FUNC_END,
};

static jsebool mayContinue(jseContext jsecontext) {
  long* statementsLeft = jseGetLinkData(jsecontext);
  if (--*statementsLeft >= 0) {
    return True;
  }
  uint line = 0;
  jseLocateSource(jsecontext, &line);
  printf("stopped at line %u\n", line);
  return False;
}

int main(int argc, char** argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s SCRIPT.jse\n", argv[0]);
    return EXIT_FAILURE;
  }

  jseInitializeEngine();
  long statementsLeft = 10000;
  const struct jseExternalLinkParameters parameters = {.PrintErrorFunc = ToolkitAppPrintError,
                                                       .MayIContinue = mayContinue};
  jseContext jsecontext = jseInitializeExternalLink(&statementsLeft, &parameters, NULL, NULL);
  if (jsecontext == NULL) {
    fprintf(stderr, "%s\n", jseGetLastApiError());
    return EXIT_FAILURE;
  }

  jseAddLibrary(jsecontext, NULL, functions, NULL, NULL, NULL);
  const jsebool hasSucceeded = jseInterpret(jsecontext, argv[1], NULL, NULL, jseNewNone,
                                            JSE_INTERPRET_CALL_MAIN, NULL, NULL);
  jseTerminateExternalLink(jsecontext);
  jseTerminateEngine();
  return hasSucceeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
