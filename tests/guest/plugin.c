#include "tests/guest/plugin.h"

#include "tests/guest/scripts.h"

static jseContext context;

static void start(void) {
  context = makeContext();
}

static void work(void) {
  CHECK(jseInterpret(context, "churn.jsb", NULL, NULL, jseNewNone, 0, NULL, NULL));
  jseGarbageCollect(context, JSE_GARBAGE_COLLECT);
}

static int hasCompiler(void) {
  return jseInterpret(context, NULL, "1", NULL, jseNewNone, JSE_INTERPRET_TRAP_ERRORS, NULL, NULL);
}

static void stop(void) {
  jseTerminateExternalLink(context);
}

__attribute__((visibility("default")))
const struct Plugin plugin = {start, work, hasCompiler, stop};
