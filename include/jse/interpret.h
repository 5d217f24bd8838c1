// Compiling and running scripts.

#ifndef JSE_INTERPRET_H
#define JSE_INTERPRET_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

typedef int jseNewContextSettings;
// The script shares the context's globals, and what it declares stays there.
#define jseNewNone 0x00

typedef int jseInterpretMethod;
#define JSE_INTERPRET_DEFAULT 0x00
// If the script defines a function `main`, then call main(argc, argv), which gives the result.
#define JSE_INTERPRET_CALL_MAIN 0x01
// An error is not printed, but is the result.
#define JSE_INTERPRET_TRAP_ERRORS 0x02
#define JSE_INTERPRET_TRAP_ERROR JSE_INTERPRET_TRAP_ERRORS
// Tokens are not copied. The host leaves them as they are until the context has ended.
#define JSE_INTERPRET_IN_PLACE 0x04
// Every script is loaded into its context, with this flag or without.
#define JSE_INTERPRET_LOAD 0x08

// Runs a script, and gives True if it ended without an error. The script is the first of these that
// is not NULL:
//  - `pretokenizedBuffer`, which is verified and copied. Its length is taken from its header, so
//    for bytes that may be cut short or damaged use jseInterpretTokens.
//  - `sourceFile`, which names source text or a token file.
//  - `sourceText`. Beside either of the others it holds the arguments for `main`, with spaces
//    between them and double quotes around any that has a space.
// `localVarContext` must be NULL.
//
// Unless `returnVar` is NULL, it gets an owned variable with the result or the trapped error; after
// any other failure it gets NULL. The result is the value of the last expression statement.
jsebool jseInterpret(jseContext jsecontext, const jsechar* sourceFile, const jsechar* sourceText,
                     const void* pretokenizedBuffer, jseNewContextSettings settings,
                     jseInterpretMethod howToInterpret, jseContext localVarContext,
                     jseVariable* returnVar);

// Like jseInterpret, for tokens of known length. It is safe on any bytes.
jsebool jseInterpretTokens(jseContext jsecontext, const void* tokens, size_t length,
                           jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                           jseVariable* returnVar);

// Compiles source text, or the file that `source` names, to the bytes of a token file, and sets
// `*bufferLen` to their count. The host owns them, also after the context has ended, and frees them
// with jseDestroyCodeTokenBuffer. After an error, which is printed, it gives NULL and a count of 0.
void* jseCreateCodeTokenBuffer(jseContext jsecontext, const jsechar* source,
                               jsebool sourceIsFileName, uint* bufferLen);

// Either argument may be NULL.
void jseDestroyCodeTokenBuffer(jseContext jsecontext, void* buffer);

JSE_END_DECLARATIONS

#endif
