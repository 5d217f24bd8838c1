// A host of two of our libraries.

#include <see/see.h>

#include "tests/guest/scripts.h"

static void usesBoth(void) {
  jseContext context = makeContext();
  struct SEE_interpreter interpreter;
  SEE_interpreter_init(&interpreter);
  for (int i = 0; i < 2; i++) {
    churn(context);
    struct SEE_value result;
    SEE_Global_eval(&interpreter, SEE_input_utf8(&interpreter, kChurn), &result);
    CHECK(result.type == SEE_NUMBER && result.u.number == 0);
  }
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {SCENARIO(usesBoth), {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
