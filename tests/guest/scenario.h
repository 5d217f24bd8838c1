// A host runs the one of its scenarios that its argument names.

#pragma once

#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define CHECK(condition) check((condition) != 0, #condition, __LINE__)

static inline void check(int isTrue, const char* condition, int line) {
  if (!isTrue) {
    fprintf(stderr, "line %d: not true: %s\n", line, condition);
    _exit(1);
  }
}

struct Scenario {
  const char* name;
  void (*run)(void);
};

#define SCENARIO(function) {#function, function}

// The list ends with a null name.
static inline int runScenario(const struct Scenario* scenarios, const char* name) {
  while (scenarios->name != NULL && (name == NULL || strcmp(scenarios->name, name) != 0)) {
    scenarios++;
  }
  CHECK(scenarios->name != NULL);
  scenarios->run();
  return 0;
}

static inline void* callOnThread(void* function) {
  ((void (*)(void))function)();
  return NULL;
}

static inline pthread_t startThread(void (*function)(void)) {
  pthread_t thread;
  CHECK(pthread_create(&thread, NULL, callOnThread, (void*)function) == 0);
  return thread;
}

static inline void onThread(void (*function)(void)) {
  pthread_join(startThread(function), NULL);
}
