/* Distributed scripting from C; docs/dsp.md is the guide. The library has these only if it was
 * built with JSE_DSP_ALL. */

#ifndef JSE_DSPAPI_H
#define JSE_DSPAPI_H

#include "seall.h"

JSE_BEGIN_DECLARATIONS

/* Adds DSP, iDSP, iDSPServer and fileDSP for scripts, as LoadLibrary_All does too. The calls below
 * do not need it. */
jsebool LoadLibrary_DSP(jseContext jsecontext);

/* `send` and `receive` move at most `length` bytes, and should not wait much longer than
 * `milliseconds`. They give how many they have moved, or -1 if the connection is over. */
struct dspTransport {
  slong (*send)(jseContext jsecontext, void* data, const void* bytes, ulong length,
                ulong milliseconds);
  slong (*receive)(jseContext jsecontext, void* data, void* bytes, ulong length,
                   ulong milliseconds);
  /* It is called once, at the latest as the context ends. It may be NULL. */
  void (*close)(jseContext jsecontext, void* data);
  void* data; /* the host's */
};
typedef struct dspTransport dspTransport;

/* Gives an owned variable, which is what `new DSP` gives a script: its members are the peer's
 * globals. `transport` is copied. Each of the security functions may be NULL. */
jseVariable dspCreateConnection(jseContext jsecontext, const struct dspTransport* transport,
                                jseVariable securityInit, jseVariable securityTerm,
                                jseVariable securityGuard);

/* Serves one request, if one comes within that time; -1 waits for ever. Gives False once either
 * side has closed the connection, and after an error, which is raised as a script's would be. */
jsebool dspService(jseContext jsecontext, jseVariable connection, slong milliseconds);

/* The host still destroys the variable. */
void dspClose(jseContext jsecontext, jseVariable connection);

JSE_END_DECLARATIONS

#endif
