// Runs two scripts from flash: a greeting in a 4 KiB heap, and a thermostat in 10 KiB.

#include "board.h"
#include "greeting_jsb.h"
#include "thermostat_jsb.h"

enum { kGreetingHeap = 4 << 10, kThermostatHeap = 10 << 10 };

static uint64_t heap[kThermostatHeap / sizeof(uint64_t)];

// The board has no oven, so this stands for one. It is in thousandths of a degree.
static int32_t temperature = 20000;

static jseLibFunc(readTemperature) {
  jseReturnLong(jsecontext, temperature);
}

// In percent, for one step.
static jseLibFunc(setHeater) {
  const int32_t power = jseGetLong(jsecontext, jseFuncVar(jsecontext, 0));
  temperature += 8 * power - (temperature - 20000) / 256;
}

static const jseFunctionDescription kOven[] = {
    JSE_LIBMETHOD("readTemperature", readTemperature, 0, 0, jseDefaultAttr, jseFunc_Secure),
    JSE_LIBMETHOD("setHeater", setHeater, 1, 1, jseDefaultAttr, jseFunc_Secure),
    JSE_FUNC_END,
};

static jsebool run(const unsigned char* tokens, size_t length, size_t heapSize,
                   const jseFunctionDescription* library) {
  jseContext context = boardMakeContext(heap, heapSize);
  if (context == NULL) {
    return False;
  }
  if (library != NULL) {
    jseAddLibrary(context, NULL, library, NULL, NULL, NULL);
  }
  const jsebool succeeded =
      jseInterpretTokens(context, tokens, length, jseNewNone, JSE_INTERPRET_IN_PLACE, NULL);
  jseTerminateExternalLink(context);
  return succeeded;
}

int main(void) {
  const jsebool succeeded = run(greeting_jsb, sizeof greeting_jsb, kGreetingHeap, NULL) &&
                            run(thermostat_jsb, sizeof thermostat_jsb, kThermostatHeap, kOven);
  boardWrite("C stack used: ");
  boardWriteNumber(boardStackPeak());
  boardWrite(" bytes\n");
  return succeeded ? 0 : 1;
}
