/* Looking at a script while it runs: from a wrapper function or a callback, or between the calls of
 * jseInterpExec. Only ScriptEase functions show their local variables. The text that these calls
 * give is the engine's, and lasts as long as the context. */

#ifndef JSE_INSPECT_H
#define JSE_INSPECT_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* Gives a context that stands for the caller of the function that `jsecontext` stands for, or NULL
 * if that is the host. It needs no ending, and means the same until the script goes on. */
jseContext jsePreviousContext(jseContext jsecontext);
/* Gives the one for the innermost call, whichever it is given. */
jseContext jseCurrentContext(jseContext ancestorContext);

/* Gives what the name means in that context's function, as a live temporary, or NULL. A wrapper
 * function has no local variables, so for its caller's use jsePreviousContext. */
jseVariable jseFindVariable(jseContext jsecontext, const jsechar* name);

/* Gives, as a temporary, an object whose members are the live local variables of the nearest script
 * function. Outside any, it is the global object. */
jseVariable jseActivationObject(jseContext jsecontext);

/* The function of that context, as a temporary, and its name. Outside any they give NULL and "". */
jseVariable jseCurrentFunctionVariable(jseContext jsecontext);
const jsechar* jseCurrentFunctionName(jseContext jsecontext);

/* Writes the name by which the script knows the variable, cut to fit `bufferSize` bytes with its
 * NUL. For a copy, such as an argument, that is the one variable that has its value. False if there
 * is none. */
jsebool jseGetVariableName(jseContext jsecontext, jseVariable variableToFind, jsechar* buffer,
                           ulong bufferSize);

/* Gives the file of the nearest script's running statement, and puts its line in `*lineNumber`.
 * Inside PrintErrorFunc it is the place of the error. Source text has a line, but NULL for its
 * file; a stripped token file has neither, and the line is 0. */
const jsechar* jseLocateSource(jseContext jsecontext, uint* lineNumber);

/* Whether a loaded script has a statement that starts on that line. */
jsebool jseBreakpointTest(jseContext jsecontext, const jsechar* fileName, uword32 lineNumber);

/* The source files that the context has read, and their count in `*number`. The array lasts until
 * it reads another. */
jsechar** jseGetFileNameList(jseContext jsecontext, int* number);

JSE_END_DECLARATIONS

#endif
