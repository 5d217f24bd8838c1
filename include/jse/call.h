/* Calling a script's functions. */

#ifndef JSE_CALL_H
#define JSE_CALL_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* The arguments of a call. It may serve for any number of calls. */
typedef void* jseStack;

/* The host owns the stack. Destroying it destroys the variables that it has been given to own. */
jseStack jseCreateStack(jseContext jsecontext);
void jseDestroyStack(jseContext jsecontext, jseStack stack);

/* Adds an argument. With `destroyWhenFinished` the stack owns the variable from now on. Otherwise
 * who owns it does not change, and it must last for as long as the stack is used. */
void jsePush(jseContext jsecontext, jseStack stack, jseVariable variable,
             jsebool destroyWhenFinished);

/* Takes off the latest argument or result. If the stack owned it, the host now does. */
jseVariable jsePop(jseContext jsecontext, jseStack stack);

#define JSE_FUNC_DEFAULT 0x00
#define JSE_FUNC_TRAP_ERRORS 0x01 /* an error is not printed, but is the result */
#define JSE_FUNC_CONSTRUCT 0x02   /* as `new` does; `thisVar` is ignored */

/* Calls the function, and gives True if it ended without an error. `stack` may be NULL for no
 * arguments, and `thisVar` for the global object. A function that takes references can change the
 * variables on the stack.
 *
 * Unless `returnVar` is NULL, it gets the result or the trapped error; after any other failure it
 * gets NULL. The stack owns that variable, and without a stack it is a temporary. Either way the
 * host may destroy it sooner, or hand it to jseReturnVar. */
jsebool jseCallFunctionEx(jseContext jsecontext, jseVariable function, jseStack stack,
                          jseVariable* returnVar, jseVariable thisVar, uint flags);
jsebool jseCallFunction(jseContext jsecontext, jseVariable function, jseStack stack,
                        jseVariable* returnVar, jseVariable thisVar);

JSE_END_DECLARATIONS

#endif
