/* The engine, its contexts and the API error. */

#ifndef JSE_CONTEXT_H
#define JSE_CONTEXT_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

#define JSE_ENGINE_VERSION_ID 420

typedef uword32 jseLinkOptions;
#define jseOptDefault 0x00
/* The jseGet and jsePut calls convert a variable of another type, and JSE_VN_CONVERT takes any. */
#define jseOptLenientConversion 0x01
/* A wrapper function may be given more arguments than its maximum. */
#define jseOptIgnoreExtraParameters 0x02
/* As the context ends, the variables and stacks that the host has not destroyed are listed through
 * PrintErrorFunc, and the API error is set. A library built without NDEBUG always does that. */
#define jseOptReportLeaks 0x04

/* These change the ScriptEase that is compiled from then on. */
#define jseOptRequireVarKeyword 0x0100      /* assigning to an undeclared variable is an error */
#define jseOptRequireFunctionKeyword 0x0200 /* so is a function without its keyword */
#define jseOptDefaultLocalVars 0x0400       /* an undeclared variable is local, unless global */
#define jseOptDefaultCBehavior 0x0800       /* a function without a keyword is a cfunction */
#define jseOptWarnBadMath 0x1000            /* dividing by zero, or making NaN, is an error */
#define jseOptToBooleanObjectEval 0x2000    /* a condition tests an object's primitive value */
#define jseOptReqVarKeyword jseOptRequireVarKeyword
#define jseOptReqFunctionKeyword jseOptRequireFunctionKeyword

/* Is told of an error that nothing caught or trapped. The text lasts until it returns. */
typedef void (*jseErrorMessageFunc)(jseContext jsecontext, const jsechar* errorString);
typedef jseErrorMessageFunc jsePrintErrorFunc;

/* Writes the full name of `fileSpec` to `filePathResults`, which has room for `filePathLen` bytes.
 * Gives False if there is no such file. */
typedef jsebool (*jseFileFindFunc)(jseContext jsecontext, const jsechar* fileSpec,
                                   jsechar* filePathResults, uint filePathLen, jsebool findLink);
typedef jseFileFindFunc jseFindFileFunc;

struct jseToolkitAppSource {
  jsechar* code;       /* the line that was read; the host owns it */
  const jsechar* name; /* the engine owns it */
  /* It is 0 for jseNewOpen, and goes up by one before each jseGetNext. A host that skips lines may
   * raise it, as far as a million, and errors then give its numbers. Lowering it renumbers
   * nothing. */
  uint lineNumber;
  void* userdata; /* the host's */
};

typedef struct jseToolkitAppSource jseToolkitAppSource;
#define ToolkitAppSource jseToolkitAppSource
#define jseAppSource jseToolkitAppSource

typedef int jseToolkitAppSourceFlags;
typedef jseToolkitAppSourceFlags jseToolkitAppFlags;
#define jseNewOpen 1 /* False means that the file cannot be read, and no other call follows */
#define jseGetNext 2 /* set `code` to the next line, or give False after the last */
#define jseNextLine jseGetNext
#define jseClose 3

/* Reads source files for the engine, a line at a time. */
typedef jsebool (*jseGetSourceFunc)(jseContext jsecontext, struct jseToolkitAppSource* source,
                                    jseToolkitAppSourceFlags flag);

struct AtErrorStruct {
  jseVariable errorVariable; /* a temporary */
  jsebool trapped;           /* whether a `try`, or a call that traps errors, will get it */
};
typedef struct AtErrorStruct AtErrorStruct;

/* Is told of each error as it is thrown, while the script is still where that happened. */
typedef void (*jseAtErrorFunc)(jseContext jsecontext, struct AtErrorStruct* info);

/* Is called before each statement; running off the end of a function or a script counts as one.
 * False ends the script, which no `try` can prevent. */
typedef jsebool (*jseMayIContinueFunc)(jseContext jsecontext);
typedef jseMayIContinueFunc jseMayIContinue;

/* Given True, makes a new context and gives it. Given that context and False, ends it. */
typedef jseContext (*jseAppLinkFunc)(jseContext jsecontext, jsebool initialize);
typedef jseAppLinkFunc jseAppLinkFunction;

/* Zero it, and set fields by name. While it asks for what the build has left out, no script
 * runs. */
struct jseExternalLinkParameters {
  jseErrorMessageFunc PrintErrorFunc; /* NULL: errors are not printed */
  jseFileFindFunc FileFindFunc;       /* NULL: a file's name is used as it is */
  jseGetSourceFunc GetSourceFunc;     /* NULL: files are read from the file system */
  jseLinkOptions options;
  ulong hashTableSize; /* ignored: tables grow as they need to */

  jseMayIContinueFunc MayIContinue;
  jseAtErrorFunc AtErrorFunc;
  jseAppLinkFunc AppLinkFunc;

  /* A security manager for every script: the name of a file, or else source text, that defines the
   * three functions below. It is read before the first script runs. */
  const jsechar* jseSecureCode;
  /* A security manager for the scripts that are run with jseNewSecurity. The host keeps its
   * variables, and may destroy them once such a script has started. Only the first is required. */
  jseVariable jseSecurityInit;
  jseVariable jseSecurityTerm;
  jseVariable jseSecurityGuard;
  jseVariable securityVariable;
};
typedef struct jseExternalLinkParameters jseExternalLinkParameters;
#define jseExternalLinkparameters jseExternalLinkParameters

/* What a jseSecurityInit that is written in C passes to a function's `setSecurity`. */
#define jseSecureReject 0
#define jseSecureAllow 1
#define jseSecureGuard 2

/* Callbacks that a host may use as they are. The first writes to standard error. The second takes a
 * name as it is, or with `.jse` or `.jsh` added. The third reads from the file system. */
void ToolkitAppPrintError(jseContext jsecontext, const jsechar* errorString);
jsebool ToolkitAppFileSearch(jseContext jsecontext, const jsechar* fileSpec,
                             jsechar* filePathResults, uint filePathLen, jsebool findLink);
jsebool ToolkitAppGetSourceFunc(jseContext jsecontext, struct jseToolkitAppSource* source,
                                jseToolkitAppSourceFlags flag);

/* Gives the library's JSE_ENGINE_VERSION_ID. These two calls bracket a host's use of the API, and
 * clear the API error. All memory belongs to contexts. After the second, as after it has ended a
 * context, the collector sends the calling thread no signals until it next uses one. */
uint jseInitializeEngine(void);
void jseTerminateEngine(void);

/* A call from a C stack that is not the thread's own, such as one of makecontext's, is refused
 * unless the stack has been added. It is the `size` bytes from `lowest` up, at least 64 KiB, and
 * serves all contexts and threads. Remove it before it is freed. Not on bare metal: see port.h. */
jsebool jseAddCoroutineStack(const void* lowest, size_t size);
void jseRemoveCoroutineStack(const void* lowest);

/* Makes a context, which the host ends with jseTerminateExternalLink; NULL if it cannot.
 * `linkData` stays the host's. `linkParms` is copied, and NULL means all zeros. Scripts see the
 * global object under `globalVarName`, unless that is NULL or empty. `accessKey` is ignored. */
jseContext jseInitializeExternalLink(void* linkData,
                                     const struct jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* accessKey);

/* The same, but the context and all that its scripts make stay inside the `size` bytes at `block`.
 * When that is full, a script gets a RangeError. The host leaves the block alone until the context
 * has ended, and then has it back. */
jseContext jseInitializeExternalLinkInBlock(void* block, size_t size, void* linkData,
                                            const struct jseExternalLinkParameters* linkParms,
                                            const jsechar* globalVarName);

/* Ends its unfinished scripts; runs its at-exit functions, destructors and security managers' ends;
 * ends its libraries, the latest first; and then ends the context with all its variables. It is
 * refused inside a wrapper function or another callback. */
void jseTerminateExternalLink(jseContext jsecontext);

/* The `linkData` that the context was made with. */
void* jseGetLinkData(jseContext jsecontext);

/* The context's own copy, which lasts as long as it does. The host may change the fields. */
struct jseExternalLinkParameters* jseGetExternalLinkParameters(jseContext jsecontext);
#define jseGetExternalLinkparameters jseGetExternalLinkParameters

/* Calls the context's AppLinkFunc, and gives what that does; NULL if there is none. */
jseContext jseAppExternalLinkRequest(jseContext jsecontext, jsebool initialize);

/* Has the function called when the context ends, or the script if it was run with jseNewAtExit. The
 * latest is called first. `param` stays the host's. */
typedef void (*jseAtExitFunc)(jseContext jsecontext, void* param);
void jseCallAtExit(jseContext jsecontext, jseAtExitFunc exitFunction, void* param);

/* Now, even if it is off; and run the destructors that are then due. */
#define JSE_GARBAGE_COLLECT 0
#define JSE_GARBAGE_OFF 1 /* let the heap grow instead, unless it is the host's block */
#define JSE_GARBAGE_ON 2  /* undo one JSE_GARBAGE_OFF */
void jseGarbageCollect(jseContext jsecontext, uint action);

/* There is no debugging allocator to ask. See jseOptReportLeaks. */
#define jseMemReport(verbose) ((void)(verbose))

/* From now on, hot functions are compiled to machine code. Gives False if this library has no JIT
 * or its plug-in is missing; scripts then run all the same. */
typedef int jseJitMode;
#define JSE_JIT_BACKGROUND 1 /* on another thread */
#define JSE_JIT_EAGER 2      /* at once and on this thread, for tests */
jsebool jseEnableJit(jseContext jsecontext, jseJitMode mode);

/* Ends the script that is running with an error that it cannot catch; does nothing if none is. This
 * alone may be called from another thread or a signal handler, for as long as the context lives. */
void jseInterrupt(jseContext jsecontext);

/* The latest misuse on this thread, as "function: reason", or an empty string. It stays until it is
 * cleared. The engine owns the text, which lasts until this is next called on the thread. */
const jsechar* jseGetLastApiError(void);
void jseClearApiError(void);
#define jseApiOK (jseGetLastApiError()[0] == '\0')

#define jseGetLastError jseGetLastApiError
#define jseApiError jseGetLastApiError
#define jseGetLastAPIError jseGetLastApiError
#define jseClearAPIError jseClearApiError

JSE_END_DECLARATIONS

#endif
