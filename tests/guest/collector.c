// A host that uses Boehm GC itself.

#define GC_THREADS
#include <gc/gc.h>

#include "tests/guest/scripts.h"

enum { Count = 1000, Size = 64, Offset = 37 };

// Only static data points to the first, and only into the middle of the second.
static char* volatile starts[Count];
static char* volatile middles[Count];

static char* newText(const char* text) {
  char* block = GC_MALLOC_ATOMIC(Size);
  snprintf(block, Size, "%*s", Size - 1, text);
  return block;
}

static void checkThatHostDataSurvives(jseContext context) {
  char** volatile holder = GC_MALLOC(Count * sizeof(char*));
  for (int i = 0; i < Count; i++) {
    starts[i] = newText("kept");
    middles[i] = newText("kept") + Offset;
    holder[i] = newText("kept") + Offset;
  }
  if (context != NULL) {
    churn(context);
  }
  GC_gcollect();
  for (int i = 0; i < 200 * Count; i++) {
    newText("garbage");
  }
  for (int i = 0; i < Count; i++) {
    CHECK(strstr(starts[i], "kept") && strstr(middles[i], "kept") && strstr(holder[i], "kept"));
  }
}

static void startsFirst(void) {
  GC_INIT();
  GC_set_free_space_divisor(7);
  checkThatHostDataSurvives(makeContext());
  CHECK(GC_get_free_space_divisor() == 7);
}

static void startsLater(void) {
  const GC_word divisor = GC_get_free_space_divisor();
  jseContext context = makeContext();
  GC_INIT();
  checkThatHostDataSurvives(context);
  CHECK(GC_get_free_space_divisor() == divisor);
}

static void outlastsContexts(void) {
  churnInNewContext();
  jseTerminateEngine();
  GC_INIT();
  checkThatHostDataSurvives(NULL);
}

static GC_word collectionsHeard;
static GC_on_collection_event_proc nextListener;

static void listen(GC_EventType event) {
  collectionsHeard += event == GC_EVENT_MARK_END;
  if (nextListener != NULL) {
    nextListener(event);
  }
}

static void checkThatEachCollectionIsHeard(jseContext context) {
  const GC_word first = GC_get_gc_no();
  collectionsHeard = 0;
  for (int i = 0; i < 3; i++) {
    GC_gcollect();
    churn(context);
  }
  CHECK(collectionsHeard == GC_get_gc_no() - first);

  // The engine is still told too, or it could let go of no name and run no destructor.
  CHECK(numberFrom(context,
                   "var ended = 0;"
                   "for (var i = 0; i < 1000; i++) ({})._delete = function () { ended++; };"
                   "0") == 0);
  jseGarbageCollect(context, JSE_GARBAGE_COLLECT);
  CHECK(numberFrom(context, "ended") > 900);
}

static void listensFirst(void) {
  GC_INIT();
  GC_set_on_collection_event(listen);
  checkThatEachCollectionIsHeard(makeContext());
}

static void listensLater(void) {
  jseContext context = makeContext();
  CHECK(numberFrom(context, kChurn) == 0);
  GC_set_on_collection_event(listen);
  checkThatEachCollectionIsHeard(context);
}

static void listensInFront(void) {
  jseContext context = makeContext();
  nextListener = GC_get_on_collection_event();
  GC_set_on_collection_event(listen);
  checkThatEachCollectionIsHeard(context);
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {SCENARIO(startsFirst),
                                       SCENARIO(startsLater),
                                       SCENARIO(outlastsContexts),
                                       SCENARIO(listensFirst),
                                       SCENARIO(listensLater),
                                       SCENARIO(listensInFront),
                                       {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
