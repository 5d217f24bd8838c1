/* Applies the host's switches, such as JSE_CLIB_ALL and JSE_CLIB_PUTS, which it defines in a
 * jseopt.h or on the compiler's command line. docs/jseopt.md is the guide.
 *
 * If there are any, each LoadLibrary_ call stands for a function here that loads only what they
 * name, and after this header a switch is defined if it is on and otherwise is not. It has no
 * guard: it looks each time that it is included, until it has found some. */

#ifndef JSE_STANDARD_LIBRARIES_H
#include "jse/standard_libraries.h"
/* That one ends by including this one. */

#elif !defined(JSE_SWITCHES_APPLIED) && !defined(JSE_BUILDING_ENGINE)

/* A switch that is defined as nothing is on. Only then do the two ~ cancel each other. The
 * argument is the switch and a +, since C89 has no empty arguments. */
#define JSE_IS_ON(plus) ((plus 0) != 0 || (~(~plus 0) == 0 && ~(~plus 1) == 1))

#include "jse/switches/detect.h"

/* The manual's example has this spelling. */
#if defined(JSE_CLIB_PUTEN) && !defined(JSE_CLIB_PUTENV)
#define JSE_CLIB_PUTENV JSE_CLIB_PUTEN
#endif

#if defined(JSE_ECMA_TRANSCENDENTAL) && JSE_IS_ON(JSE_ECMA_TRANSCENDENTAL +) && \
    !defined(JSE_ECMA_MATH)
#define JSE_ECMA_MATH 1
#endif

/* CMake writes this one, so the source tree alone does not have it. */
#if defined(__has_include)
#if __has_include("jse/built_switches.h")
#include "jse/built_switches.h"
#endif
#elif defined(JSE_HAS_LIBRARY_SWITCHES)
#include "jse/built_switches.h"
#endif

#ifdef JSE_HAS_LIBRARY_SWITCHES
#define JSE_SWITCHES_APPLIED

#include "jse/switches/settle.h"

/* A host is not warned of those that it does not call, and does not link them. */
#if defined(__GNUC__)
#define JSE_LOADER static __inline__ __attribute__((__unused__)) jsebool
#elif defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define JSE_LOADER static inline jsebool
#else
#define JSE_LOADER static jsebool
#endif

#ifdef __cplusplus
extern "C" {
#endif

#include "jse/switches/loaders.h"

#ifdef __cplusplus
}
#endif

#endif
#endif
