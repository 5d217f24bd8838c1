/* WMLScript, with the API of WMLScriptEase; docs/wmlscript.md is the guide. The library `jse-wml`
 * has all of it, and `jse-wml-rt` all but the three calls that belong to the compiler.
 *
 * Text is UTF-8, and lengths count bytes. A context and its values are for one thread at a time. */

#ifndef JSE_WMLSCRIPT_H
#define JSE_WMLSCRIPT_H

#include "jse/types.h"

JSE_BEGIN_DECLARATIONS

typedef int wsbool;
typedef signed char sbyte;
typedef int16_t sint16;
typedef uint16_t uint16;
typedef int32_t sint32;
typedef uint32_t uint32;
typedef float float32;
typedef char wschar;

typedef struct wsContextHandle* wsContext;
typedef struct wsScriptHandle* script;
/* It never changes. NULL counts as `invalid`. */
typedef struct wsValueHandle* wsvalue;
typedef wsvalue wvalue;
typedef wsvalue wsetValue;

/* Every error message starts with one of these and a colon. */
enum wsErrorCodes {
  WS_ERR_VERIFICATION = 101,
  WS_ERR_LIBRARY = 102, /* from wsReportError */
  WS_ERR_ARGUMENTS = 103,
  WS_ERR_NO_FUNCTION = 104,
  WS_ERR_LOAD = 105,
  WS_ERR_ACCESS = 106,
  WS_ERR_STACK_UNDERFLOW = 107,
  WS_ERR_ABORT = 108,
  WS_ERR_STACK_OVERFLOW = 109,
  WS_ERR_MEMORY = 110,
  WS_ERR_SYNTAX = 901,
  WS_ERR_LITERAL = 902,
  WS_ERR_OPEN_STRING = 903,
  WS_ERR_OPEN_COMMENT = 904,
  WS_ERR_NAME = 905,
  WS_ERR_ARGUMENT_COUNT = 906,
  WS_ERR_LIMIT = 907
};

/* Contexts. */

/* NULL if there is no memory. */
wsContext wsNewContext(void);
/* Not from a callback of that context. The host still destroys the values that it owns. */
void wsDeleteContext(wsContext wsc);

void wsSetContextData(wsContext wsc, void* data);
void* wsGetContextData(wsContext wsc);

/* Without one, errors go to standard error. True goes on after a call that has failed, which then
 * gives `invalid`, or what its wrapper function returned. Errors from 107 on always end the
 * script. */
typedef wsbool (*wsErrorHandler)(wsContext wsc, char* msg);
wsErrorHandler wsSetErrorHandler(wsContext wsc, wsErrorHandler handler);

/* Is called after every `instrs` instructions; False ends the script. `oldinstrs` may be NULL. */
typedef wsbool (*wsContinueHandler)(wsContext wsc);
wsContinueHandler wsSetContinueHandler(wsContext wsc, wsContinueHandler handler, uint32 instrs,
                                       uint32* oldinstrs);

/* For the strings and the stack of a running script. It starts at 256 MiB. */
void wsSetMemoryLimit(wsContext wsc, size_t bytes);

/* Compiling. */

/* Gives bytecode, which the host frees with wsFreeBytecodes; or prints an error that names
 * `filename`, and gives NULL. */
ubyte* wsCompile(const char* filename, const wschar* buf, size_t* size);
/* The same, but an error goes to the context's handler. */
ubyte* wsCompileIn(wsContext wsc, const char* filename, const wschar* buf, size_t* size);
void wsFreeBytecodes(ubyte* buf, size_t size);

/* Where scripts come from. */

/* What the host's own URLs are relative to: at first WS_DEFAULT_URL, or else the current folder. */
void wsSetBaseURL(wsContext wsc, const char* url);
/* Who the host's calls are from, for `use access` and URL.getReferer. With NULL, as at first, they
 * may call any script. */
void wsSetReferer(wsContext wsc, const char* url);

#define WS_SCHEME_FILE 1
#define WS_SCHEME_HTTP 2 /* and https */
/* At first only files are read. Gives False, and changes nothing, if HTTP lacks libcurl. */
wsbool wsSetSchemes(wsContext wsc, int schemes);

/* Has the URL stand for a copy of these bytes. `contentType` is for URL.loadString, and may be
 * NULL. */
wsbool wsAddResource(wsContext wsc, const char* url, const ubyte* bytes, size_t size,
                     const char* contentType);

/* Keeps the script in memory until wsUnloadScript or the context's end. NULL after an error. */
script wsLoadScript(wsContext wsc, const char* url);
void wsUnloadScript(wsContext wsc, script handle);

/* Running. Each gives a value that the host owns: `invalid` after an error. */

/* `url` is such as "tax.wmlsc#rate('NL', 2)". */
wsvalue wsInterpURL(wsContext wsc, const char* url);
/* `function` is such as "#rate('NL', 2)". */
wsvalue wsInterpScript(wsContext wsc, script handle, const char* function);
/* In the script that is running, or else the one that the host last loaded or called. */
wsvalue wsInterpFunc(wsContext wsc, const char* function);
/* These take the arguments as values, which stay the host's, with NULL after the last. */
wsvalue wsInterpURLArgs(wsContext wsc, const char* url, ...);
wsvalue wsInterpFuncArgs(wsContext wsc, const char* function, ...);

/* Wrapper functions. One does not own its arguments, and gives up the value that it returns; NULL
 * stands for the empty string. */

typedef wsvalue (*wsWrapper)(wsContext wsc, wsvalue* argv);

struct wsLibraryFunction {
  const char* funcname;
  int numargs;
  wsWrapper wrapper;
};

/* Has `use url` find these under that URL. The table ends with a NULL name, and must last. */
wsbool wsAddLibrary(wsContext wsc, const char* libname, const struct wsLibraryFunction* funcs);

/* The libraries WMLBrowser and Dialogs. All arguments are strings. Where a member is NULL, that
 * function gives `invalid`. */
struct wsBrowser {
  wsWrapper getVar;         /* (name) */
  wsWrapper setVar;         /* (name, value) */
  wsWrapper go;             /* (url) */
  wsWrapper prev;           /* () */
  wsWrapper newContext;     /* () */
  wsWrapper getCurrentCard; /* () */
  wsWrapper refresh;        /* () */
};

struct wsDialogs {
  wsWrapper prompt;  /* (message, defaultInput) */
  wsWrapper confirm; /* (message, ok, cancel) */
  wsWrapper alert;   /* (message) */
};

/* Both copy the structure, and take NULL for none. */
void wsSetBrowser(wsContext wsc, const struct wsBrowser* browser);
void wsSetDialogs(wsContext wsc, const struct wsDialogs* dialogs);

/* Once the wrapper function has returned, the script ends: with this error, or with that result. */
void wsReportError(wsContext wsc, const wschar* format, ...) JSE_PRINTF_LIKE(2, 3);
void wsShouldExit(wsContext wsc);

/* Values. The host owns each that a call gives it, until it destroys or returns it. */

enum wsValueTypes {
  WS_VT_INT = 0,
  WS_VT_FLOAT = 1,
  WS_VT_STRING = 2,
  WS_VT_BOOL = 3,
  WS_VT_BOOLEAN = WS_VT_BOOL,
  WS_VT_INVALID = 4
};

wsvalue wsValueNewInvalid(wsContext wsc);
wsvalue wsValueNewEmpty(wsContext wsc);
/* A negative length means up to the NUL. Text that is not UTF-8 gives `invalid`. */
wsvalue wsValueNewString(wsContext wsc, const wschar* string, int length);
wsvalue wsValueNewInt(wsContext wsc, sint32 val);
/* What is not finite gives `invalid`. */
wsvalue wsValueNewFloat(wsContext wsc, float val);
wsvalue wsValueNewBool(wsContext wsc, wsbool val);

wsvalue wsValueAddUser(wsContext wsc, wsvalue val);
void wsDestroyValue(wsContext wsc, wsvalue val);

int wsValueType(wsContext wsc, wsvalue val);
/* For a value of another type, these give zero or the empty string. */
sint32 wsValueGetInt(wsContext wsc, wsvalue val);
float32 wsValueGetFloat(wsContext wsc, wsvalue val);
wsbool wsValueGetBool(wsContext wsc, wsvalue val);
sint32 wsValueGetLength(wsContext wsc, wsvalue val);
/* A NUL follows it. It lasts as long as the value, and must not be changed. */
wschar* wsValueGetString(wsContext wsc, wsvalue val);

/* Each gives a new value, which is `invalid` if there is no such conversion. */
wsvalue wsConvertToString(wsContext wsc, wsvalue src);
wsvalue wsConvertToInteger(wsContext wsc, wsvalue src);
wsvalue wsConvertToBoolean(wsContext wsc, wsvalue src);
wsvalue wsConvertToFloat(wsContext wsc, wsvalue src);
wsvalue wsConvertToIntOrFloat(wsContext wsc, wsvalue src);
/* Two integers, two floats, or `invalid` twice. */
void wsConvertIntsAndFloats(wsContext wsc, wsvalue src1, wsvalue src2, wsvalue* dst1,
                            wsvalue* dst2);
#define wsConvertToIntsAndFloats wsConvertIntsAndFloats

JSE_END_DECLARATIONS

#endif
