// A host that calls from the stacks of makecontext.

#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>

#include "tests/guest/scripts.h"

enum { StackSize = 256 << 10, BlockSize = 8 << 20 };

static ucontext_t home;
static ucontext_t coroutine;
static jseContext context;

static char* prepare(void (*body)(void)) {
  char* stack = mmap(NULL, StackSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  getcontext(&coroutine);
  coroutine.uc_stack = (stack_t){.ss_sp = stack, .ss_size = StackSize};
  coroutine.uc_link = &home;
  makecontext(&coroutine, body, 0);
  return stack;
}

static void resume(void) {
  swapcontext(&home, &coroutine);
}

static void discard(char* stack) {
  jseRemoveCoroutineStack(stack);
  CHECK(jseApiOK);
  munmap(stack, StackSize);
}

static void onDeclaredStack(void (*body)(void)) {
  char* stack = prepare(body);
  CHECK(jseAddCoroutineStack(stack, StackSize));
  resume();
  discard(stack);
}

static void onEachHeap(void (*body)(void)) {
  context = makeContext();
  body();
  jseTerminateExternalLink(context);
  char* block = malloc(BlockSize);
  context = jseInitializeExternalLinkInBlock(block, BlockSize, NULL, NULL, NULL);
  body();
  jseTerminateExternalLink(context);
  free(block);
  CHECK(jseApiOK);
}

static int hasError(const char* part) {
  const int isFound = strstr(jseGetLastApiError(), part) != NULL;
  jseClearApiError();
  return isFound;
}

static void expectRefusals(void) {
  CHECK(!jseInterpret(context, NULL, "1 + 1", NULL, jseNewNone, 0, NULL, NULL));
  CHECK(hasError("jseInterpret: this is not the thread's stack; declare it with jseAdd"));
  jseGarbageCollect(context, JSE_GARBAGE_COLLECT);
  CHECK(hasError("jseAddCoroutineStack"));
  CHECK(jseInitializeExternalLink(NULL, NULL, NULL, NULL) == NULL);
  CHECK(hasError("jseAddCoroutineStack"));
}

static void isRefusedAndGoesOn(void) {
  char* stack = prepare(expectRefusals);
  CHECK(jseAddCoroutineStack(stack, StackSize));
  jseRemoveCoroutineStack(stack);
  resume();
  CHECK(numberFrom(context, "1 + 1") == 2);
}

static void unknownStack(void) {
  onEachHeap(isRefusedAndGoesOn);
}

static void badDeclarations(void) {
  static char stack[StackSize];
  CHECK(!jseAddCoroutineStack(NULL, StackSize) && hasError("not a range"));
  CHECK(!jseAddCoroutineStack(stack, (size_t)-1) && hasError("not a range"));
  CHECK(!jseAddCoroutineStack(stack, 4096) && hasError("64 KiB"));
  CHECK(jseAddCoroutineStack(stack, StackSize));
  CHECK(!jseAddCoroutineStack(stack + 8, StackSize / 2) && hasError("overlaps"));
  jseRemoveCoroutineStack(stack + 8);
  CHECK(hasError("no stack"));
}

static void overflowAndChurn(void) {
  CHECK(numberFrom(context,
                   "try { (function f() { [1].forEach(f); })(); }"
                   "catch (e) { e instanceof RangeError ? 1 : 0; }") == 1);
  churn(context);
}

static void runOnDeclaredStack(void) {
  onDeclaredStack(overflowAndChurn);
  overflowAndChurn();
}

static void runs(void) {
  onDeclaredStack(churnInNewContext);
  onEachHeap(runOnDeclaredStack);
}

// While `wait` runs, only the C stack holds what `map` has made so far.
static void mapAndWait(void) {
  CHECK(numberFrom(context,
                   "[1, 2, 3].map(function (n) { wait(); return {n: n}; })"
                   ".reduce(function (sum, each) { return sum + each.n; }, 0)") == 6);
}

static jseLibFunc(yield) {
  (void)jsecontext;
  swapcontext(&coroutine, &home);
}

static void collectWhileItWaits(void) {
  define(context, "wait", yield);
  char* stack = prepare(mapAndWait);
  CHECK(jseAddCoroutineStack(stack, StackSize));
  for (int i = 0; i < 3; i++) {
    resume();
    churnInNewContext();
    overflowAndChurn();
  }
  resume();
  discard(stack);
}

static void waitsInHost(void) {
  onEachHeap(collectWhileItWaits);
}

static jseLibFunc(callFromCoroutine) {
  (void)jsecontext;
  onDeclaredStack(overflowAndChurn);
}

static void waitOnOwnStack(void) {
  define(context, "wait", callFromCoroutine);
  mapAndWait();
}

static void callsBack(void) {
  onEachHeap(waitOnOwnStack);
}

static void letAnotherThreadCollect(void) {
  onThread(churnInNewContext);
}

static jseLibFunc(goAway) {
  (void)jsecontext;
  onDeclaredStack(letAnotherThreadCollect);
  prepare(letAnotherThreadCollect);
  resume();
}

static void isAway(void) {
  context = makeContext();
  define(context, "wait", goAway);
  mapAndWait();
}

static void abandons(void) {
  context = makeContext();
  define(context, "wait", yield);
  onDeclaredStack(mapAndWait);
  churnInNewContext();
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {
      SCENARIO(unknownStack), SCENARIO(badDeclarations), SCENARIO(runs),     SCENARIO(waitsInHost),
      SCENARIO(callsBack),    SCENARIO(isAway),          SCENARIO(abandons), {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
