/* GoAhead's Embedded JavaScript; docs/ej.md is the guide. Link `jse-ej`.
 *
 * Text is UTF-8. An engine, and those that share a table with it, are for one thread at a time.
 * Given a handle that is not open, a call does nothing, and gives -1 or NULL. */

#ifndef JSE_EJ_H
#define JSE_EJ_H

#include "jse/types.h"

JSE_BEGIN_DECLARATIONS

typedef char char_t;
/* Not for C++, where it would break templates that construct a T. */
#if !defined(T) && !defined(__cplusplus)
#define T(text) text
#endif

/* A table of variables, of functions, or of both. */
typedef struct ejSymbols* sym_fd_t;

/* The size is only a hint. An engine keeps a table that it uses, even once it is closed. */
sym_fd_t symOpen(int size);
void symClose(sym_fd_t table);

/* Gives a handle from 0 up, or -1. For a table of NULL or -1, the engine gets one of its own. */
int ejOpenEngine(sym_fd_t variables, sym_fd_t functions);
void ejCloseEngine(int eid);
#define ejOpen ejOpenEngine
#define ejClose ejCloseEngine

/* For sharing with another engine. They are not the host's to close. */
sym_fd_t ejGetVariableTable(int eid);
sym_fd_t ejGetFunctionTable(int eid);

/* Gives 0, or -1 after an error. Unless `errorMessage` is NULL, it gets NULL or the error, which
 * the host frees with bfree. */
int ejEval(int eid, const char_t* script, char_t** errorMessage);
/* The value of the latest script's `return` or last expression, until the engine is next used. */
char_t* ejGetResult(int eid);

/* Both bfree(memory) and bfree(B_L, memory) will do. The second needs a variadic macro, so strict
 * C89 has only the first. */
void bfree(void* memory);
#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L) || \
    !defined(__STRICT_ANSI__)
#define B_L (void)0
#define bfree(...) (bfree)((__VA_ARGS__))
#endif

/* Gives 0, or -1 if there is no such variable. `*value` is the engine's, and lasts until the
 * variable is next set or asked for. While a script runs, its local variables come first, here and
 * in ejSetVar. */
int ejGetVar(int eid, const char_t* variable, char_t** value);
void ejSetVar(int eid, const char_t* variable, const char_t* value);
void ejSetGlobalVar(int eid, const char_t* variable, const char_t* value);

/* A negative result is an error, which ends the script. The arguments last until it returns. */
typedef int (*ejFunction)(int eid, void* handle, int argc, char_t** argv);

/* Gives 0 or -1. A NULL function removes the name. */
int ejSetGlobalFunction(int eid, const char_t* name, ejFunction fn);
/* NULL if there is none. Any further argument is ignored. */
ejFunction ejGetGlobalFunction(int eid, const char_t* name, ...);
/* What functions get as `handle`; at first NULL. */
void ejSetUserHandle(int eid, void* handle);

/* For a function: its result, which is otherwise empty; and what to say if it fails. */
void ejSetResult(int eid, const char_t* result);
void ejError(int eid, const char_t* format, ...) JSE_PRINTF_LIKE(2, 3);

/* Stores an argument for each %s (char_t**) or %d (int*), and gives how many it has stored. It
 * stops where the arguments end, or one is not an integer. */
int ejArgs(int argc, char_t** argv, const char_t* format, ...);

/* Where `trace` goes; at first, and for NULL, to standard error. */
void ejSetTraceHandler(int eid, void (*handler)(int eid, const char_t* text));

/* A place in the host's tables. Its text lasts until the callback returns. */
struct ejCell {
  const char_t* database; /* "primary", unless the script names another */
  const char_t* table;
  const char_t* column; /* NULL for countRows */
  const char_t* key;    /* if it is not NULL, it says which row, and `row` does not */
  int row;              /* from 0 */
  int period;           /* how old a value may be */
};

/* Behind dbRead, dbReadKeyed, dbWrite and dbGetTableNrow. Each fails with NULL or a negative
 * number, and may be NULL itself. What `read` gives is copied at once. */
struct ejTables {
  const char_t* (*read)(void* data, const struct ejCell* cell);
  int (*write)(void* data, const struct ejCell* cell, const char_t* value);
  int (*countRows)(void* data, const struct ejCell* cell);
  void* data;
};

/* It copies the structure. */
void ejSetTables(int eid, const struct ejTables* tables);

JSE_END_DECLARATIONS

#endif
