// The engine, its contexts and the API error.

#ifndef JSE_CONTEXT_H
#define JSE_CONTEXT_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

#define JSE_ENGINE_VERSION_ID 420

typedef uword32 jseLinkOptions;
#define jseOptDefault 0x00
// The jseGet and jsePut calls convert a variable of another type, and JSE_VN_CONVERT takes any.
#define jseOptLenientConversion 0x01
// A wrapper function may be given more arguments than its maximum.
#define jseOptIgnoreExtraParameters 0x02

// Is told of an error that nothing caught or trapped. The text lasts until it returns.
typedef void (*jseErrorMessageFunc)(jseContext jsecontext, const jsechar* errorString);

// Writes the full name of `fileSpec` to `filePathResults`, which has room for `filePathLen` bytes.
// Gives False if there is no such file.
typedef jsebool (*jseFileFindFunc)(jseContext jsecontext, const jsechar* fileSpec,
                                   jsechar* filePathResults, uint filePathLen, jsebool findLink);
typedef jseFileFindFunc jseFindFileFunc;

struct jseToolkitAppSource {
  jsechar* code;        // the line that was read; the host owns it
  const jsechar* name;  // the engine owns it
  uint lineNumber;      // of the line that is asked for, from 1
  void* userdata;       // the host's
};

typedef int jseToolkitAppSourceFlags;
#define jseNewOpen 1  // False means that the file cannot be read, and no other call follows
#define jseGetNext 2  // set `code` to the next line, or give False after the last
#define jseNextLine jseGetNext
#define jseClose 3

// Reads source files for the engine, a line at a time.
typedef jsebool (*jseGetSourceFunc)(jseContext jsecontext, struct jseToolkitAppSource* source,
                                    jseToolkitAppSourceFlags flag);

struct AtErrorStruct {
  jseVariable errorVariable;
  jsebool trapped;
};

typedef void (*jseAtErrorFunc)(jseContext jsecontext, struct AtErrorStruct* info);
typedef jsebool (*jseMayIContinueFunc)(jseContext jsecontext);
typedef jseContext (*jseAppLinkFunc)(jseContext jsecontext, jsebool initialize);

// Zero it, and set fields by name.
struct jseExternalLinkParameters {
  jseErrorMessageFunc PrintErrorFunc;  // NULL: errors are not printed
  jseFileFindFunc FileFindFunc;        // NULL: a file's name is used as it is
  jseGetSourceFunc GetSourceFunc;      // NULL: files are read from the file system
  jseLinkOptions options;
  ulong hashTableSize;  // ignored: tables grow as they need to

  // Reserved. While one is set no script runs, so that a host never counts on one in vain.
  jseMayIContinueFunc MayIContinue;
  jseAtErrorFunc AtErrorFunc;
  jseAppLinkFunc AppLinkFunc;
  const jsechar* jseSecureCode;
  jseVariable jseSecurityInit;
  jseVariable jseSecurityTerm;
  jseVariable jseSecurityGuard;
  jseVariable securityVariable;
};
typedef struct jseExternalLinkParameters jseExternalLinkParameters;

// Gives the library's JSE_ENGINE_VERSION_ID. These two calls bracket a host's use of the API, and
// clear the API error. All memory belongs to contexts.
uint jseInitializeEngine(void);
void jseTerminateEngine(void);

// Makes a context, which the host ends with jseTerminateExternalLink; NULL if it cannot.
// `linkData` stays the host's. `linkParms` is copied, and NULL means all zeros. Scripts see the
// global object under `globalVarName`, unless that is NULL or empty. `accessKey` is ignored.
jseContext jseInitializeExternalLink(void* linkData,
                                     const struct jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* accessKey);

// The same, but the context and all that its scripts make stay inside the `size` bytes at `block`.
// When that is full, a script gets a RangeError. The host leaves the block alone until the context
// has ended, and then has it back.
jseContext jseInitializeExternalLinkInBlock(void* block, size_t size, void* linkData,
                                            const struct jseExternalLinkParameters* linkParms,
                                            const jsechar* globalVarName);

// Ends the context's libraries, the latest first, and then the context with all its variables. It
// is refused inside a wrapper function or another callback.
void jseTerminateExternalLink(jseContext jsecontext);

// The `linkData` that the context was made with.
void* jseGetLinkData(jseContext jsecontext);

// The context's own copy, which lasts as long as it does. The host may change the fields.
struct jseExternalLinkParameters* jseGetExternalLinkParameters(jseContext jsecontext);

// The latest misuse on this thread, as "function: reason", or an empty string. It stays until it is
// cleared. The engine owns the text, which lasts until this is next called on the thread.
const jsechar* jseGetLastApiError(void);
void jseClearApiError(void);
#define jseApiOK (jseGetLastApiError()[0] == '\0')

#define jseGetLastError jseGetLastApiError
#define jseGetLastAPIError jseGetLastApiError
#define jseClearAPIError jseClearApiError

JSE_END_DECLARATIONS

#endif
