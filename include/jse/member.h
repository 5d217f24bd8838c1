/* The members of objects, and the global object.
 *
 * A variable for a member is live: each get reads the property as it is then, and each put writes
 * it. NULL for the object stands for the global one. An error in a getter, a setter or a hook is
 * raised as by jseLibErrorPrintf. */

#ifndef JSE_MEMBER_H
#define JSE_MEMBER_H

#include "types.h"
#include "variable.h"

JSE_BEGIN_DECLARATIONS

typedef uword16 jseActionFlags;
#define jseCreateVar 0x01           /* give an owned variable, not a temporary */
#define jseDontCreateMember 0x02    /* give NULL if it is missing */
#define jseDontSearchPrototype 0x04 /* an inherited one counts as missing */
/* Read it once, now. The variable is then only a copy. */
#define jseLockRead 0x2000
/* Do not read it. For a dynamic object, `_put` is called once, when the variable ends. */
#define jseLockWrite 0x4000

/* These give a temporary, unless the flags say otherwise. A missing member is made, with the value
 * that `type` starts as. */
jseVariable jseMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                      jseDataType type);
jseVariable jseMemberEx(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                        jseDataType type, jseActionFlags flags);
jseVariable jseIndexMember(jseContext jsecontext, jseVariable objectVar, slong index,
                           jseDataType type);
jseVariable jseIndexMemberEx(jseContext jsecontext, jseVariable objectVar, slong index,
                             jseDataType type, jseActionFlags flags);

/* The same, but they give NULL for a missing member, which is no misuse. */
jseVariable jseGetMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name);
jseVariable jseGetMemberEx(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                           jseActionFlags flags);
jseVariable jseGetIndexMember(jseContext jsecontext, jseVariable objectVar, slong index);
jseVariable jseGetIndexMemberEx(jseContext jsecontext, jseVariable objectVar, slong index,
                                jseActionFlags flags);

/* Gives the object's own member after `prevMemberVariable`, or the first for NULL, as a temporary;
 * NULL after the last. Those with jseDontEnum are included. `*name`, unless that is NULL, gets text
 * that lasts as long as the temporary. */
jseVariable jseGetNextMember(jseContext jsecontext, jseVariable objectVar,
                             jseVariable prevMemberVariable, const jsechar** name);
/* The same, for the global functions that scripts have defined. */
jseVariable jseGetNextFunction(jseContext jsecontext, jseVariable prevFunctionVariable,
                               const jsechar** name);

/* It deletes one with jseDontDelete too. */
void jseDeleteMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name);

/* Gives a member that is a function as a temporary. Otherwise it gives NULL, and raises an error if
 * it is asked to. */
jseVariable jseGetFunction(jseContext jsecontext, jseVariable objectVar,
                           const jsechar* functionName, jsebool errorIfNotFound);

/* Gives, as a temporary, the global object of the script that is running, or else the context's. */
jseVariable jseGlobalObject(jseContext jsecontext);

/* Makes the object the global one for the scripts that are started from now on; inside a wrapper
 * function, until that returns. Their functions keep it for good. They still find the libraries.
 * Who owns the variable does not change, and `flags` makes no difference. */
void jseSetGlobalObject(jseContext jsecontext, jseVariable variable);
void jseSetGlobalObjectEx(jseContext jsecontext, jseVariable variable, jseActionFlags flags);

JSE_END_DECLARATIONS

#endif
