/* The basic types of the C API. */

#ifndef JSE_TYPES_H
#define JSE_TYPES_H

#include <stddef.h>
#include <stdint.h>

/* The shared libraries export what is declared between these two, and nothing else. */
#if defined(__GNUC__) && defined(__cplusplus)
#define JSE_BEGIN_DECLARATIONS _Pragma("GCC visibility push(default)") extern "C" {
#define JSE_END_DECLARATIONS \
  }                          \
  _Pragma("GCC visibility pop")
#elif defined(__GNUC__)
#define JSE_BEGIN_DECLARATIONS _Pragma("GCC visibility push(default)")
#define JSE_END_DECLARATIONS _Pragma("GCC visibility pop")
#elif defined(__cplusplus)
#define JSE_BEGIN_DECLARATIONS extern "C" {
#define JSE_END_DECLARATIONS }
#else
#define JSE_BEGIN_DECLARATIONS
#define JSE_END_DECLARATIONS
#endif

#ifdef __GNUC__
#define JSE_PRINTF_LIKE(text, first) __attribute__((__format__(__printf__, text, first)))
#else
#define JSE_PRINTF_LIKE(text, first)
#endif

/* Hosts written for segmented memory use these. They mean nothing on a flat one. */
#define JSE_CFUNC
#define jseCFUNC
#define FAR_CALL
#define NEAR_CALL
#define _FAR_
#define _FAR
#define FAR_
#define _NEAR_
#define _HUGE_
#define CONST_DATA(type) const type
#define CPP_CONST const
#define JSECALLSEQ(type) type

/* The bits of a pointer, the integers that hold one, and those that index an array. The API itself
 * uses none of them, so a host may have its own. */
#ifndef JSE_POINTER_SIZE
#if UINTPTR_MAX > 0xFFFFFFFFUL
#define JSE_POINTER_SIZE 64
#else
#define JSE_POINTER_SIZE 32
#endif
#endif
#ifndef JSE_POINTER_SINT
#define JSE_POINTER_SINT intptr_t
#endif
#ifndef JSE_POINTER_UINT
#define JSE_POINTER_UINT uintptr_t
#endif
#ifndef JSE_POINTER_SINDEX
#define JSE_POINTER_SINDEX slong
#endif
#ifndef JSE_POINTER_UINDEX
#define JSE_POINTER_UINDEX ulong
#endif

typedef unsigned char uchar;
typedef unsigned char ubyte;
typedef int sint;
typedef unsigned int uint;
typedef unsigned long ulong;
typedef long slong;
typedef int8_t sword8;
typedef uint8_t uword8;
typedef int16_t sword16;
typedef uint16_t uword16;
typedef int32_t sword32;
typedef uint32_t uword32;

/* With JSE_UNICODE, seall.h makes these two stand for a UTF-16 code unit. */
typedef char jsechar;
typedef char jsecharptrdatum;
/* A macro, so that `const jsecharptr` points to constant text. */
#define jsecharptr jsechar*
typedef double jsenumber;
typedef jsenumber jseNumber;
typedef jsenumber jsefloat;

typedef int jsebool;
/* Not macros, so that a C++ host may use these names in scopes of its own. */
#if !defined(True) && !defined(False)
enum { False, True };
#endif

/* One world of scripts and their values. A callback uses the one that it is given, which need not
 * compare equal to the one that the host made; jseGetLinkData tells contexts apart. */
typedef void* jseContext;

/* Stands for a variable of one context. It is not an address, and may be stored anywhere: the value
 * lives for as long as the variable does. */
typedef struct jseVariableHandle* jseVariable;

#define jseDefault 0

#endif
