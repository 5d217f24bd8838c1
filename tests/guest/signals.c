// A host whose threads block signals once they are done with the engine.

#include <signal.h>
#include <sys/wait.h>

#include "tests/guest/scripts.h"

static void blockAll(void) {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, NULL);
}

static void checkThatAllAreBlocked(void) {
  sigset_t blocked;
  pthread_sigmask(SIG_BLOCK, NULL, &blocked);
  CHECK(sigismember(&blocked, SIGPWR) && sigismember(&blocked, SIGXCPU));
}

static void firstThreadBlocks(void) {
  churnInNewContext();
  blockAll();
  onThread(churnInNewContext);
  churnInNewContext();
  checkThatAllAreBlocked();
  onThread(churnInNewContext);
}

static void workerBlocks(void) {
  onThread(firstThreadBlocks);
}

static jseContext lent;

static void useAndEnd(void) {
  churn(lent);
  jseTerminateExternalLink(lent);
}

static void lenderBlocks(void) {
  lent = makeContext();
  jseTerminateEngine();
  blockAll();
  onThread(useAndEnd);
}

static jseLibFunc(useAnother) {
  (void)jsecontext;
  churnInNewContext();
  jseTerminateEngine();
  onThread(churnInNewContext);
}

// Only the C stack holds what `map` has made so far.
static void endsInCallback(void) {
  jseContext context = makeContext();
  define(context, "useAnother", useAnother);
  CHECK(numberFrom(context,
                   "[1, 2, 3].map(function (n) { useAnother(); return {n: n}; })"
                   ".reduce(function (sum, each) { return sum + each.n; }, 0)") == 6);
}

static void forksAmongThreads(void) {
  const pthread_t busy = startThread(churnInNewContext);
  jseContext context = makeContext();
  for (int i = 0; i < 3; i++) {
    const pid_t child = fork();
    if (child == 0) {
      onThread(churnInNewContext);
      churn(context);
      _exit(0);
    }
    int status = -1;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
  }
  pthread_join(busy, NULL);
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {SCENARIO(firstThreadBlocks), SCENARIO(workerBlocks),
                                       SCENARIO(lenderBlocks),      SCENARIO(endsInCallback),
                                       SCENARIO(forksAmongThreads), {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
