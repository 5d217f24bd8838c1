/* What firmware defines for the engine when there is no operating system. docs/devices.md is the
 * guide. A hosted build uses none of this. */

#ifndef JSE_PORT_H
#define JSE_PORT_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* Shows the message, if it can, and stops. The engine calls it only for a fault of its own. */
void jsePortFatal(const char* message);

/* Milliseconds since 1970 began, in UTC. Only Date asks. */
double jsePortCurrentTime(void);

/* How many milliseconds local time is ahead of UTC at that moment. Only Date asks. */
int32_t jsePortLocalTimeOffset(double time);

/* Anything that differs from one start to the next. Only Math.random asks. */
uint32_t jsePortRandomSeed(void);

/* The lowest address of the running task's C stack, and the one just above its highest. The
 * collector scans the stack, and a script that nears its low end gets a RangeError. */
uintptr_t jsePortStackLow(void);
uintptr_t jsePortStackHigh(void);

JSE_END_DECLARATIONS

#endif
