/* The C API. Hosts include this header alone; docs/embedding.md is the guide.
 *
 * A variable is either owned or temporary, and each call that gives one says which:
 *  - The host ends an owned variable with jseDestroyVariable, or hands it to jseReturnVar.
 *  - A temporary ends when the running wrapper function or callback returns; outside one, with the
 *    context.
 * Strings are UTF-8, and their lengths count bytes. A call borrows the pointers that it is given
 * only until it returns, unless it says otherwise.
 *
 * A call that is misused sets the API error, and gives NULL, zero or False. */

/* Outside the guard, since a host may have included this header before its jseopt.h. */
#include "selibdef.h"

#ifndef JSE_SEALL_H
#define JSE_SEALL_H

#include "jse/allocation.h"
#include "jse/call.h"
#include "jse/context.h"
#include "jse/inspect.h"
#include "jse/interpret.h"
#include "jse/library.h"
#include "jse/member.h"
#include "jse/resource.h"
#include "jse/standard_libraries.h"
#include "jse/types.h"
#include "jse/variable.h"
#include "jse/wrapper.h"
#include "seuni.h"

#endif
