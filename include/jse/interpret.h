/* Compiling and running scripts. */

#ifndef JSE_INTERPRET_H
#define JSE_INTERPRET_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

typedef int jseNewContextSettings;
/* The script shares the context's globals, and all that it does stays. */
#define jseNewNone 0x00
/* It gets a global object of its own, which inherits from the present one. */
#define jseNewFunctions 0x01
#define jseNewGlobalObject 0x02
/* The libraries are initialised again for it, and ended after it. */
#define jseNewLibrary 0x04
/* What it adds of these ends with it: definitions, at-exit functions, and `#link` libraries. */
#define jseNewDefines 0x08
#define jseNewAtExit 0x10
#define jseNewExtensionLib 0x20
/* It runs under the security manager of the link parameters, if they have a jseSecurityInit. */
#define jseNewSecurity 0x40
#define jseAllNew 0x7F

typedef int jseInterpretMethod;
#define JSE_INTERPRET_DEFAULT 0x00
/* If the script defines a function `main`, then call main(argc, argv), which gives the result. */
#define JSE_INTERPRET_CALL_MAIN 0x01
/* An error is not printed, but is the result. */
#define JSE_INTERPRET_TRAP_ERRORS 0x02
#define JSE_INTERPRET_TRAP_ERROR JSE_INTERPRET_TRAP_ERRORS
/* Tokens are not copied. The host leaves them as they are until the context has ended. */
#define JSE_INTERPRET_IN_PLACE 0x04
/* Every script is loaded into its context, with this flag or without. */
#define JSE_INTERPRET_LOAD 0x08
/* The script sees no earlier variables: it gets a global object with only the libraries in it. */
#define JSE_INTERPRET_NO_INHERIT 0x10

/* Runs a script, and gives True if it ended without an error. The script is the first of these that
 * is not NULL:
 *  - `pretokenizedBuffer`, which is verified and copied. Its length is taken from its header, so
 *    for bytes that may be cut short or damaged use jseInterpretTokens.
 *  - `sourceFile`, which names source text or a token file.
 *  - `sourceText`. Beside either of the others it holds the arguments for `main`, with spaces
 *    between them and double quotes around any that has a space.
 * Given a `localVarContext`, a script sees the local variables of the ScriptEase function that is
 * running there, as if by eval.
 *
 * Unless `returnVar` is NULL, it gets an owned variable with the result or the trapped error; after
 * any other failure it gets NULL. The result is the value of the last expression statement. */
jsebool jseInterpret(jseContext jsecontext, const jsechar* sourceFile, const jsechar* sourceText,
                     const void* pretokenizedBuffer, jseNewContextSettings settings,
                     jseInterpretMethod howToInterpret, jseContext localVarContext,
                     jseVariable* returnVar);

/* Like jseInterpret, for tokens of known length. It is safe on any bytes. */
jsebool jseInterpretTokens(jseContext jsecontext, const void* tokens, size_t length,
                           jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                           jseVariable* returnVar);

/* Like jseInterpret, but it runs nothing. It gives a context that stands for the script until
 * jseInterpTerm, or NULL after an error. Only a trapped error is put in `*returnVar`, as an owned
 * variable. Any number of scripts may be under way at once. */
jseContext jseInterpInit(jseContext jsecontext, const jsechar* sourceFile,
                         const jsechar* sourceText, const void* pretokenizedBuffer,
                         jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                         jseContext localVarContext, jseVariable* returnVar);

/* Runs one statement of that script. Gives the context for the next call, or NULL once it has
 * ended. */
jseContext jseInterpExec(jseContext jsecontext);
#define jseInterpretExec jseInterpExec

/* Ends the script, and gives its result as an owned variable. It gives NULL if the script had not
 * finished, or failed: the error is then printed, or with `trapErrors` is the result. Given the
 * context of jseInterpInit's caller, it ends the latest script that has finished, or else the
 * latest. */
jseVariable jseInterpTerm(jseContext jsecontext, jsebool trapErrors);

/* The language of the source that the context compiles from now on. */
typedef int jseDialect;
#define jseDialectDefault 0 /* ScriptEase, but for files that end in `.js`, `.cmm` or `.hmm` */
#define jseDialectJavaScript 1
#define jseDialectScriptEase 2
#define jseDialectCmm 3
void jseSetDialect(jseContext jsecontext, jseDialect dialect);

/* As `#define` does, for the ScriptEase that is compiled from now on. No script can change them.
 * The text replaces the name as it stands, so a string needs its quotes; but text that starts with
 * two words as no code can, such as `Version 1.2`, is taken for a string. All text is copied. */
void jsePreDefineLong(jseContext jsecontext, const jsechar* findString, slong replaceL);
void jsePreDefineNumber(jseContext jsecontext, const jsechar* findString, jsenumber replaceL);
void jsePreDefineString(jseContext jsecontext, const jsechar* findString,
                        const jsechar* replaceString);
#define jsePredefineLong jsePreDefineLong
#define jsePredefineNumber jsePreDefineNumber
#define jsePredefineString jsePreDefineString

/* Compiles source text, or the file that `source` names, to the bytes of a token file, and sets
 * `*bufferLen` to their count. The host owns them, also after the context has ended, and frees them
 * with jseDestroyCodeTokenBuffer. After an error, which is printed, it gives NULL and a count of
 * 0. */
void* jseCreateCodeTokenBuffer(jseContext jsecontext, const jsechar* source,
                               jsebool sourceIsFileName, uint* bufferLen);

/* Either argument may be NULL. */
void jseDestroyCodeTokenBuffer(jseContext jsecontext, void* buffer);

JSE_END_DECLARATIONS

#endif
