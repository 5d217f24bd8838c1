/* Replacing the text of the engine's and the compiler's messages; docs/messages.md is the guide. */

#ifndef JSE_RESOURCE_H
#define JSE_RESOURCE_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

/* Gives the host's text for the message with this number, or NULL to keep the engine's. In it, %1
 * to %9 stand for the message's details and %% for a percent sign; all else is copied as it is. The
 * text stays the host's, and is copied once the function has returned. */
typedef const jsechar* (*jseGetResourceFunc)(jseContext jsecontext, uint id);

/* From now on the context asks this function about each message; NULL ends that. Gives False if the
 * engine was built without JSE_RESOURCES. */
jsebool jseSetResourceFunc(jseContext jsecontext, jseGetResourceFunc getResource);

/* The lowest number of a message that is above `id`, or 0 if there is none. Start with 0. A number
 * means the same message, with the same details, in every release. */
uint jseNextResourceId(uint id);

/* The engine's own text, which lasts for ever; NULL if no message has that number. */
const jsechar* jseGetResourceText(uint id);

JSE_END_DECLARATIONS

#endif
