// A host that forks or exits while the JIT is at work.

#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "tests/guest/scripts.h"

static jseContext context;
static int mayMakeThreads = 1;
static int threadsAskedFor;

// The engine's calls come here.
__attribute__((visibility("default"))) int pthread_create(  // NOLINT(readability-*)
    pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*), void* argument) {
  __typeof__(&pthread_create) create = dlsym(RTLD_NEXT, "pthread_create");
  threadsAskedFor++;
  return mayMakeThreads ? create(thread, attributes, run, argument) : EAGAIN;
}

// Each function is new, and hot enough to be compiled.
static void heat(void) {
  CHECK(numberFrom(context,
                   "var sum = Function('n', 'for (var s = 0; n > 0; n--) s += n; return s');"
                   "for (var i = 0; i < 100; i++) sum(1000);"
                   "sum(1000)") == 500500);
}

static void start(int rounds) {
  context = makeContext();
  CHECK(jseEnableJit(context, JSE_JIT_BACKGROUND));
  const int before = threadsAskedFor;
  while (threadsAskedFor == before || rounds-- > 0) {
    heat();
  }
}

static void inChild(void (*body)(int), int argument) {
  const pid_t child = fork();
  if (child == 0) {
    body(argument);
    exit(0);
  }
  int status = -1;
  CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static void goOnAndEnd(int rounds) {
  const int before = threadsAskedFor;
  while (threadsAskedFor == before || rounds-- > 0) {
    heat();
  }
  jseTerminateExternalLink(context);
}

static void forks(void) {
  start(0);
  for (int i = 0; i < 5; i++) {
    inChild(goOnAndEnd, i);
    heat();
  }
  goOnAndEnd(0);
}

// So that some exit while LLVM is being loaded, and others while it compiles.
static void atManyMoments(void (*body)(int)) {
  for (int rounds = 0; rounds < 400; rounds = rounds * 2 + 1) {
    inChild(body, rounds);
  }
}

static void exits(void) {
  atManyMoments(start);
}

static void leave(void) {
  exit(0);
}

static void startAndLeaveElsewhere(int rounds) {
  start(rounds);
  onThread(leave);
}

static void exitsFromAnotherThread(void) {
  atManyMoments(startAndLeaveElsewhere);
}

static void useAndEnd(void) {
  heat();
  heat();
  jseTerminateExternalLink(context);
}

static void startWithHandler(int rounds) {
  atexit(useAndEnd);
  start(rounds);
}

static void endsAtExit(void) {
  atManyMoments(startWithHandler);
}

static void hasNoThreads(void) {
  mayMakeThreads = 0;
  start(5);
  jseTerminateExternalLink(context);
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {
      SCENARIO(forks),      SCENARIO(exits),        SCENARIO(exitsFromAnotherThread),
      SCENARIO(endsAtExit), SCENARIO(hasNoThreads), {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
