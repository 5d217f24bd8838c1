#pragma once

// Boehm GC's headers, without the macros that replace the calls of pthreads.

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
