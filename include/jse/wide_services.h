/* The wide form of the services in standard_libraries.h: see wide.h. */

#ifndef JSE_WIDE_SERVICES_H
#define JSE_WIDE_SERVICES_H

#include "standard_libraries.h"
#include "wide.h"

JSE_BEGIN_DECLARATIONS

/* ConsoleRead and ConsoleGetKey still give a byte of UTF-8 at a time. */
struct jseServicesW {
  void (*ConsoleWrite)(jseContext jsecontext, jseConsoleStream stream, const jsewchar* data,
                       ulong length);
  int (*ConsoleRead)(jseContext jsecontext);
  int (*ConsoleGetKey)(jseContext jsecontext);
  jsebool (*ConsoleKeyWaiting)(jseContext jsecontext);
  jsebool (*Interpret)(jseContext jsecontext, const jsewchar* fileOrText, jsebool isStarting);
  void (*Suspend)(jseContext jsecontext, ulong milliseconds);
  slong (*Spawn)(jseContext jsecontext, jseSpawnMode mode, const jsewchar* const* arguments);
  const jsewchar* (*GetEnvironment)(jseContext jsecontext, const jsewchar* name);
  const jsewchar* (*EnvironmentEntry)(jseContext jsecontext, uint index);
  jsebool (*PutEnvironment)(jseContext jsecontext, const jsewchar* name,
                            const jsewchar* valueOrNull);
};
typedef struct jseServicesW jseServicesW;

/* From the first call on, these are the context's services. They start as it had them. */
struct jseServicesW* jseGetServicesW(jseContext jsecontext);

JSE_END_DECLARATIONS

#endif
