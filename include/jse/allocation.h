/* Memory for the host's own use. It comes from the C library's heap and belongs to no context, so
 * `jsecontext` may be NULL, and the memory lasts until it is freed. */

#ifndef JSE_ALLOCATION_H
#define JSE_ALLOCATION_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* As malloc and realloc do. */
void* jseMalloc(jseContext jsecontext, size_t size);
void* jseRealloc(jseContext jsecontext, void* memory, size_t size);

/* These never give NULL, even for a size of 0. If there is no memory they abort the program. */
void* jseMustAlloc(jseContext jsecontext, size_t size);
void* jseMustRealloc(jseContext jsecontext, void* memory, size_t size);

/* Frees what any of the four gave. `memory` may be NULL. */
void jseMustFree(jseContext jsecontext, void* memory);

JSE_END_DECLARATIONS

#endif
