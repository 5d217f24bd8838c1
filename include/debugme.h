/* Lets `sec debug` or an editor debug a host's scripts over TCP; docs/debugger.md is the guide. The
 * library has these only if it was built with JSE_DEBUGGABLE. */

#ifndef JSE_DEBUGME_H
#define JSE_DEBUGME_H

#include "seall.h"

JSE_BEGIN_DECLARATIONS

struct debugMe;

/* Connects to a debugger that is listening, and waits until that lets scripts run. `address` is
 * HOST, PORT or HOST:PORT; NULL means the environment's REMOTE_ADDR, and without that the loopback
 * address. The debugger must know `password`; NULL means the environment's JSE_DEBUG_PASSWORD, if
 * any. It sets `*debugme`, which becomes NULL again when the session is over, so that variable must
 * last until then. If there is no session it gives False, and sets the API error. */
jsebool jseDebugConnect(jseContext jsecontext, const char* address, const char* password,
                        struct debugMe** debugme);
jsebool jseDebugConnectW(jseContext jsecontext, const jsewchar* address, const jsewchar* password,
                         struct debugMe** debugme);
#if JSE_CHAR_IS_WIDE
#define jseDebugConnect jseDebugConnectW
#endif

/* Ends the session, if there is one. It must come before the context's end. */
void jseDebugDisconnect(struct debugMe* debugme);

/* Call this from MayIContinue. It returns when the script may go on; if the debugger has ended the
 * script instead, jseQuitFlagged says so. */
void debugmeDebug(struct debugMe* debugme, jseContext jsecontext);

/* Tells the debugger that no more scripts will run. The next debugmeDebug ends the session. */
void debugmeHasTerminated(struct debugMe* debugme);

/* These two keep the session in the context's link data, which is a `struct ToolkitAppData` with a
 * member `struct debugMe* debugme`: the host's own, or that of seclib/seclib.h. */
#ifndef ToolkitAppDataFromContext
#define ToolkitAppDataFromContext(jsecontext) ((struct ToolkitAppData*)jseGetLinkData(jsecontext))
#endif
#define debugmeInit(jsecontext, commandLine) \
  ((void)(commandLine),                      \
   jseDebugConnect(jsecontext, NULL, NULL, &ToolkitAppDataFromContext(jsecontext)->debugme))
#define debugmeTerm(jsecontext) jseDebugDisconnect(ToolkitAppDataFromContext(jsecontext)->debugme)

JSE_END_DECLARATIONS

#endif
