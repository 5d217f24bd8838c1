// Compiles a script and saves its tokens. It is linked to `jse`, which has the compiler.
//
//   compile-host SCRIPT.js OUTPUT.jsb

#include <stdio.h>
#include <stdlib.h>

#include "seall.h"

static void printError(jseContext jsecontext, const char* message) {
  (void)jsecontext;
  fprintf(stderr, "%s\n", message);
}

static jsebool save(const char* path, const void* bytes, size_t length) {
  FILE* file = fopen(path, "wb");
  if (file == NULL) {
    return False;
  }
  const jsebool isWritten = fwrite(bytes, 1, length, file) == length;
  return fclose(file) == 0 && isWritten;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: %s SCRIPT.js OUTPUT.jsb\n", argv[0]);
    return EXIT_FAILURE;
  }

  jseInitializeEngine();
  const struct jseExternalLinkParameters parameters = {.PrintErrorFunc = printError};
  jseContext jsecontext = jseInitializeExternalLink(NULL, &parameters, NULL, NULL);
  if (jsecontext == NULL) {
    fprintf(stderr, "%s\n", jseGetLastApiError());
    return EXIT_FAILURE;
  }

  uint length = 0;
  void* tokens = jseCreateCodeTokenBuffer(jsecontext, argv[1], True, &length);
  const jsebool isSaved = tokens != NULL && save(argv[2], tokens, length);
  if (tokens != NULL && !isSaved) {
    perror(argv[2]);
  }

  jseDestroyCodeTokenBuffer(jsecontext, tokens);
  jseTerminateExternalLink(jsecontext);
  jseTerminateEngine();
  return isSaved ? EXIT_SUCCESS : EXIT_FAILURE;
}
