// What every script on the board gets.

#include "board.h"

static void printLine(jseContext context, const char* text) {
  (void)context;
  boardWrite(text);
  boardWrite("\n");
}

static jseLibFunc(print) {
  const char* text = jseGetString(jsecontext, jseFuncVar(jsecontext, 0), NULL);
  if (text != NULL) {
    printLine(jsecontext, text);
  }
}

static const jseFunctionDescription kFunctions[] = {
    JSE_LIBMETHOD("print", print, 1, 1, jseDontEnum, jseFunc_Secure),
    JSE_FUNC_END,
};

jseContext boardMakeContext(void* heap, size_t size) {
  static const jseExternalLinkParameters kParameters = {.PrintErrorFunc = printLine,
                                                        .options = jseOptLenientConversion};
  jseContext context = jseInitializeExternalLinkInBlock(heap, size, NULL, &kParameters, NULL);
  if (context == NULL) {
    printLine(NULL, jseGetLastApiError());
    return NULL;
  }
  jseAddLibrary(context, NULL, kFunctions, NULL, NULL, NULL);
  return context;
}
