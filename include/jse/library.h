/* Libraries: tables of the functions and values that a host offers to scripts. */

#ifndef JSE_LIBRARY_H
#define JSE_LIBRARY_H

#include "context.h"
#include "types.h"
#include "variable.h"

JSE_BEGIN_DECLARATIONS

/* A wrapper function. It must return to the engine, never leave by longjmp or a C++ exception. */
typedef void (*jseLibraryFunction)(jseContext jsecontext);
#define jseLibFunc(name) void name(jseContext jsecontext)
#define jseExternalLibFunc(name) jseLibFunc(name)
#define ExternalLibFunc(name) jseLibFunc(name)

/* Gives the library's data, which the host owns and the term function gets back. */
typedef void* (*jseLibraryInitFunction)(jseContext jsecontext, void* previousInstanceData);
typedef void (*jseLibraryTermFunction)(jseContext jsecontext, void* instanceData);
typedef jseLibraryTermFunction jseLibraryTerminateFunction;

typedef uword16 jseFuncAttributes;
typedef jseFuncAttributes jseFunctionAttributes;
#define jseFunc_Default 0x00
#define jseFunc_Secure 0x01 /* the host vouches that any script may call it */
/* ScriptEase code that passes it a variable or a property sees what it puts there. */
#define jseFunc_PassByReference 0x02
#define jseFunc_CBehavior jseFunc_PassByReference

/* Fill it with the macros below. */
struct jseFunctionDescription {
  const jsechar* FunctionName;
  jseLibraryFunction FuncPtr;
  sword8 MinVariableCount;
  sword8 MaxVariableCount; /* -1 for no limit */
  jseVarAttributes VarAttributes;
  jseFuncAttributes FuncAttributes;
  uword16 Kind;
  const void* Data;
};
typedef struct jseFunctionDescription jseFunctionDescription;
#define jseFunctiondescription jseFunctionDescription

#define JSE_ENTRY_METHOD 0
#define JSE_ENTRY_OBJECT 1
#define JSE_ENTRY_PROTOMETH 2
#define JSE_ENTRY_ASSIGN 3
#define JSE_ENTRY_NUMBER 4
#define JSE_ENTRY_STRING 5
#define JSE_ENTRY_ATTRIBUTE 6

/* A constructor, or a plain object if `function` is NULL, in the library's object. It is the
 * current object for the entries after it; before the first, the library's object is. With
 * JSE_SCRIPTEASE, a NULL `function` keeps an object that has that name already, and its
 * attributes. */
#define JSE_LIBOBJECT(name, function, min, max, varAttr, funcAttr) \
  {name, function, min, max, varAttr, funcAttr, JSE_ENTRY_OBJECT, NULL}

/* A function of the current object, or of its `prototype`. */
#define JSE_LIBMETHOD(name, function, min, max, varAttr, funcAttr) \
  {name, function, min, max, varAttr, funcAttr, JSE_ENTRY_METHOD, NULL}
#define JSE_PROTOMETH(name, function, min, max, varAttr, funcAttr) \
  {name, function, min, max, varAttr, funcAttr, JSE_ENTRY_PROTOMETH, NULL}

/* A member of the current object with the value of a global, of the jsenumber that a pointer points
 * to, or of an expression. Any expression but a quoted string with no escapes needs the
 * compiler. */
#define JSE_VARASSIGN(name, globalName, varAttr) \
  {name, NULL, 0, 0, varAttr, 0, JSE_ENTRY_ASSIGN, globalName}
#define JSE_VARNUMBER(name, numberPointer, varAttr) \
  {name, NULL, 0, 0, varAttr, 0, JSE_ENTRY_NUMBER, numberPointer}
#define JSE_VARSTRING(name, expression, varAttr) \
  {name, NULL, 0, 0, varAttr, 0, JSE_ENTRY_STRING, expression}

/* Sets the attributes of a member of the current object, which is made undefined if it is
 * missing. */
#define JSE_ATTRIBUTE(name, varAttr) {name, NULL, 0, 0, varAttr, 0, JSE_ENTRY_ATTRIBUTE, NULL}

#define JSE_FUNC_END {NULL, NULL, 0, 0, 0, 0, 0, NULL}

/* Adds the table's entries to the global of that name, which is made if it is missing; NULL and
 * "Global" stand for the global object. Any name may be a path, such as "app.net". The table and
 * all that it points to stay the host's, and must last as long as the context.
 *
 * It then calls `libInitFunction` with `initLibData`; without one, that is the library's data.
 * jseNewLibrary calls it again, with the data so far. Each call is matched by one of
 * `libTermFunction`, the last as the context ends. A malformed table adds and calls nothing. */
void jseAddLibrary(jseContext jsecontext, const jsechar* objectVariableName,
                   const struct jseFunctionDescription* functionTable, void* initLibData,
                   jseLibraryInitFunction libInitFunction, jseLibraryTermFunction libTermFunction);

/* Gives a function as an owned variable. The name is copied, and `data`, which stays the host's, is
 * what jseLibraryData gives while it runs. */
jseVariable jseCreateWrapperFunction(jseContext jsecontext, const jsechar* functionName,
                                     jseLibraryFunction funcPtr, sword8 minVariableCount,
                                     sword8 maxVariableCount, jseVarAttributes varAttributes,
                                     jseFuncAttributes funcAttributes, void* data);

/* Makes such a function a member of the object, or of the global one for NULL, and gives that
 * member as a temporary. */
jseVariable jseMemberWrapperFunction(jseContext jsecontext, jseVariable objectVar,
                                     const jsechar* functionName, jseLibraryFunction funcPtr,
                                     sword8 minVariableCount, sword8 maxVariableCount,
                                     jseVarAttributes varAttributes,
                                     jseFuncAttributes funcAttributes, void* data);

/* A shared object for `#link` defines this, to add its libraries. False means that it could not. */
jsebool ExtensionLoadFunc(jseContext jsecontext);

/* Or it exports these, which JSE_TOOLKIT_LINK defines for it. The first serves where there is no
 * ExtensionLoadFunc to be found. The second, which is optional, gives the JSE_ENGINE_VERSION_ID
 * that the object was built with, and an earlier engine refuses it. */
jsebool jseLoadExtension(jseContext jsecontext);
slong jseExtensionVer(jseContext jsecontext);

/* They are weak, since each file of the object may include this. */
#if (defined(JSE_TOOLKIT_LINK) || defined(JSETOOLKIT_LINK)) && defined(__GNUC__)
__attribute__((__weak__)) jsebool jseLoadExtension(jseContext jsecontext) {
  return ExtensionLoadFunc(jsecontext);
}

__attribute__((__weak__)) slong jseExtensionVer(jseContext jsecontext) {
  (void)jsecontext;
  return JSE_ENGINE_VERSION_ID;
}
#endif

/* The data of the library whose wrapper function is running. */
void* jseLibraryData(jseContext jsecontext);
#define GetLibraryData jseLibraryData

JSE_END_DECLARATIONS

#endif
