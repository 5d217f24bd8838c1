/* ScriptEase's own libraries, and the services through which they reach the application. A context
 * has none of them until the host loads it. */

#ifndef JSE_STANDARD_LIBRARIES_H
#define JSE_STANDARD_LIBRARIES_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* Each adds what the build has of one library to the global object, and gives False after an error.
 * Loading one again does no harm. If the host has switches, as in a jseopt.h, each adds only what
 * they name: see selibdef.h. */
jsebool LoadLibrary_Lang(jseContext jsecontext);   /* defined, getArrayLength, ToString... */
jsebool LoadLibrary_Ecma(jseContext jsecontext);   /* Buffer, and more for Date and Error */
jsebool LoadLibrary_Clib(jseContext jsecontext);   /* Clib */
jsebool LoadLibrary_SElib(jseContext jsecontext);  /* SElib, Blob and blobDescriptor */
jsebool LoadLibrary_Screen(jseContext jsecontext); /* Screen */
jsebool LoadLibrary_Test(jseContext jsecontext);   /* Test */
jsebool LoadLibrary_All(jseContext jsecontext);
#define LoadLibrary_ECMA LoadLibrary_Ecma

/* These two are what the switches come to. `names` ends with NULL, and is copied. Both hold for
 * later scripts that get globals or a thread of their own too.
 *
 * Adds only these of all the libraries, such as "Clib.printf", "defined" and "Buffer", with the
 * constants that they use. A name that the build lacks adds nothing. */
jsebool jseLoadLibraryNames(jseContext jsecontext, const char* const* names);
/* Deletes standard global objects and functions, such as "Date", unless they have been replaced. */
jsebool jseRemoveStandardNames(jseContext jsecontext, const char* const* names);

typedef int jseConsoleStream;
#define jseConsoleOutput 1
#define jseConsoleError 2

typedef int jseSpawnMode;
#define jseSpawnWait 0    /* gives the program's exit status */
#define jseSpawnNoWait 1  /* gives its process ID */
#define jseSpawnOverlay 2 /* it takes the place of this process */

/* A service is called as a callback is. It borrows its arguments only until it returns. */
struct jseServices {
  /* The console. Where one is NULL, the process's standard streams serve. */
  void (*ConsoleWrite)(jseContext jsecontext, jseConsoleStream stream, const jsechar* data,
                       ulong length);
  int (*ConsoleRead)(jseContext jsecontext);   /* the next byte, or -1 at the end */
  int (*ConsoleGetKey)(jseContext jsecontext); /* the same, with no echo and no wait for a line */
  jsebool (*ConsoleKeyWaiting)(jseContext jsecontext);

  /* Is told before and after SElib.interpret runs a script. False beforehand refuses it. */
  jsebool (*Interpret)(jseContext jsecontext, const jsechar* fileOrText, jsebool isStarting);

  /* NULL: the thread sleeps. */
  void (*Suspend)(jseContext jsecontext, ulong milliseconds);

  /* `arguments` starts with the program and ends with NULL. It gives -1 if that cannot be run, and
   * so does SElib.spawn while this is NULL. */
  slong (*Spawn)(jseContext jsecontext, jseSpawnMode mode, const jsechar* const* arguments);

  /* While these are NULL, scripts find the environment empty and cannot change it. The text that
   * the first two give stays the host's, and must last until the service is next called. */
  const jsechar* (*GetEnvironment)(jseContext jsecontext, const jsechar* name); /* or NULL */
  const jsechar* (*EnvironmentEntry)(jseContext jsecontext, uint index); /* "NAME=value", or NULL */
  jsebool (*PutEnvironment)(jseContext jsecontext, const jsechar* name, const jsechar* valueOrNull);
};
typedef struct jseServices jseServices;

/* The context's own, all NULL at first, which last as long as it does. The host may set the fields.
 */
struct jseServices* jseGetServices(jseContext jsecontext);

/* Each makes those services the process's own, in the place of any that the host has set. */
void AddStandardService_ConsoleIO(jseContext jsecontext);
void AddStandardService_Interpret(jseContext jsecontext);
void AddStandardService_Suspend(jseContext jsecontext);
void AddStandardService_Spawn(jseContext jsecontext);
void AddStandardService_Environment(jseContext jsecontext);
void AddStandardService_All(jseContext jsecontext);
#define AddStandardServiceConsoleIO AddStandardService_ConsoleIO
#define AddStandardServiceInterpret AddStandardService_Interpret
#define AddStandardServiceSuspend AddStandardService_Suspend

/* Every context keeps its own Clib.errno and knows which of its streams have been reopened. */
#define AddStandardService_Errno(jsecontext) ((void)(jsecontext))
#define AddStandardService_FileRedirection(jsecontext) ((void)(jsecontext))

JSE_END_DECLARATIONS

#include "../selibdef.h"

#endif
