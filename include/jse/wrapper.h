/* What a wrapper function calls: for its arguments, its result and its errors.
 *
 * An error that is raised in a wrapper function, or in MayIContinue, is thrown at the script once
 * the function has returned, and only the first counts. One that is raised anywhere else is printed
 * at once. */

#ifndef JSE_WRAPPER_H
#define JSE_WRAPPER_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* The values that are acceptable, joined by |. */
typedef uword32 jseVarNeeded;
#define JSE_VN_UNDEFINED 0x0001U
#define JSE_VN_NULL 0x0002U
#define JSE_VN_BOOLEAN 0x0004U
#define JSE_VN_NUMBER 0x0008U
#define JSE_VN_STRING 0x0010U
#define JSE_VN_OBJECT 0x0020U
#define JSE_VN_BUFFER 0x0040U
#define JSE_VN_ANY 0x00FFU /* with room for one more type */
#define JSE_VN_ALL JSE_VN_ANY
#define JSE_VN_FUNCTION 0x0100U
#define JSE_VN_BYTE 0x0200U /* an integer from 0 to 255 */
#define JSE_VN_INT 0x0400U  /* an integer that fits slong */
/* Anything but these. Leaving out functions, bytes or integers takes bit 15 and a bit for each. */
#define JSE_VN_NOT(types)                                                                   \
  ((JSE_VN_ANY & ~(types)) | ((types) & JSE_VN_FUNCTION ? (jseVarNeeded)0x80008000UL : 0) | \
   ((types) & JSE_VN_BYTE ? (jseVarNeeded)0x01008000UL : 0) |                               \
   ((types) & JSE_VN_INT ? (jseVarNeeded)0x02008000UL : 0))
/* Accepts `to`, which is boolean, number, string, object or buffer, and converts the types `from`
 * to it. */
#define JSE_VN_CONVERT(from, to) (((from) & JSE_VN_ANY) << 16 | ((to) & JSE_VN_ANY) << 24 | (to))
/* For jseFuncVarNeed: convert a copy, and leave the argument as it is. */
#define JSE_VN_COPYCONVERT 0x0800U
/* For jseFuncVarNeed: give an owned variable, which may outlast the call. */
#define JSE_VN_CREATE 0x1000U
/* For jseFuncVarNeed: give the value as it is now, however the argument was passed. */
#define JSE_VN_READ 0x2000U
/* The argument is only to be written. That needs nothing special. */
#define JSE_VN_WRITE 0x4000U
#define JSE_VN_LOCKREAD JSE_VN_READ
#define JSE_VN_LOCKWRITE JSE_VN_WRITE

uint jseFuncVarCount(jseContext jsecontext);

/* Give an argument, counted from 0, as a temporary. If it is missing or is not what is needed, they
 * raise a TypeError and give NULL. The caller sees what is put in an argument only with
 * jseFunc_PassByReference. */
jseVariable jseFuncVar(jseContext jsecontext, uint parameterOffset);
jseVariable jseFuncVarNeed(jseContext jsecontext, uint parameterOffset, jseVarNeeded need);

/* Declares `name` as that argument, or returns from the wrapper function. */
#define JSE_FUNC_VAR_NEED(name, jsecontext, parameterOffset, need)      \
  jseVariable name = jseFuncVarNeed(jsecontext, parameterOffset, need); \
  if (name == NULL)                                                     \
  return

/* Checks, and may convert, any variable. If it is not what is needed, raises a TypeError. */
jsebool jseVarNeed(jseContext jsecontext, jseVariable variable, jseVarNeeded need);

/* Gives `this` as a temporary: the new object under `new`, and the global object if there is
 * none. */
jseVariable jseGetCurrentThisVariable(jseContext jsecontext);

typedef int jseReturnAction;
typedef jseReturnAction jsereturnAction;
#define jseRetTempVar 0       /* an owned variable becomes a temporary */
#define jseRetCopyToTempVar 1 /* its present value is returned; who owns it does not change */
#define jseRetKeepLVar 2      /* its last value is returned; who owns it does not change */
#define jseKeepLVar jseRetKeepLVar
#define jseReturnTempVariable jseRetTempVar

/* These set the result, and the latest counts. Without one it is undefined. */
void jseReturnVar(jseContext jsecontext, jseVariable variable, jseReturnAction retAction);
#define jseReturnVariable jseReturnVar
void jseReturnNumber(jseContext jsecontext, jsenumber number);
void jseReturnLong(jseContext jsecontext, slong value);

/* Raises an Error with that message. One that starts like "!TypeError " is of that type. */
void jseLibErrorPrintf(jseContext jsecontext, const jsechar* format, ...) JSE_PRINTF_LIKE(2, 3);

/* Has the wrapper function's result thrown, not returned. */
void jseLibSetErrorFlag(jseContext jsecontext);

/* Ends the script once the wrapper function has returned, as a success whose result is the
 * variable's present value, or 0 for NULL. No `try` can prevent that. Who owns the variable does
 * not change. */
void jseLibSetExitFlag(jseContext jsecontext, jseVariable exitVariable);

/* Gives one of the two constants below, or 0 for neither. Between the steps of a script of
 * jseInterpInit, its context tells how it has ended. Inside a wrapper function or a callback, it
 * tells what that has raised so far. Anywhere else it tells what has ended the latest script, or
 * has been flagged since. */
uint jseQuitFlagged(jseContext jsecontext);
#define JSE_CONTEXT_ERROR 1
#define JSE_CONTEXT_EXIT 2

JSE_END_DECLARATIONS

#endif
