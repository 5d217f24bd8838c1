/* The width of jsechar, and what a host needs to handle text of either width. seall.h includes
 * this; docs/unicode.md is the guide. */

#ifndef JSE_SEUNI_H
#define JSE_SEUNI_H

#include "jse/wide.h"
#include "jse/wide_services.h"

/* JSE_UNICODE is on as 1 and as nothing. Only for nothing do the two ~ cancel each other. */
#if !defined(JSE_UNICODE) || defined(JSE_BUILDING_ENGINE)
#define JSE_CHAR_IS_WIDE 0
#elif (JSE_UNICODE + 0) != 0 || (~(~JSE_UNICODE + 0) == 0 && ~(~JSE_UNICODE + 1) == 1)
#define JSE_CHAR_IS_WIDE 1
#else
#define JSE_CHAR_IS_WIDE 0
#endif

#if JSE_CHAR_IS_WIDE
#include "jse/wide_names.h"
#define JSE_LITERAL(text) JSE_WIDE_LITERAL(text)
#else
#define JSE_LITERAL(text) text
#endif

/* A literal of jsechars. A wide one needs C11, GNU C99, C++11 or -fshort-wchar. */
#ifndef UNISTR
#define UNISTR(text) JSE_LITERAL(text)
#endif
#ifndef UNICHR
#define UNICHR(character) JSE_LITERAL(character)
#endif

/* These go by jsechars, as the API's lengths do, and not by whole characters. */
#ifndef JSECHARPTR_GETC
#define JSECHARPTR_GETC(text) (*(text))
#define JSECHARPTR_PUTC(text, character) (*(text) = (character))
#define JSECHARPTR_INC(text) ((text)++)
#define JSECHARPTR_NEXT(text) ((text) + 1)
#define JSECHARPTR_OFFSET(text, offset) ((text) + (offset))
#define JSECHARPTR_DIFF(end, start) ((end) - (start))
#endif

/* As in <string.h>, which has nothing for 16-bit text. A host's own macros come first. */
#ifndef strlen_jsechar
#define strlen_jsechar jseTextLength
#endif
#ifndef bytestrlen_jsechar
#define bytestrlen_jsechar(text) (jseTextLength(text) * sizeof(jsechar))
#endif
#ifndef strcmp_jsechar
#define strcmp_jsechar(left, right) jseCompareText(left, right, (size_t)-1)
#endif
#ifndef strncmp_jsechar
#define strncmp_jsechar jseCompareText
#endif
#ifndef strcpy_jsechar
#define strcpy_jsechar jseCopyText
#endif
#ifndef strcat_jsechar
#define strcat_jsechar jseAppendText
#endif

/* A host is not warned of those that it does not call, and does not link them. */
#ifdef __GNUC__
#define JSE_TEXT_FUNCTION static __inline__ __attribute__((__unused__))
#else
#define JSE_TEXT_FUNCTION static
#endif

JSE_TEXT_FUNCTION size_t jseTextLength(const jsechar* text) {
  size_t length = 0;
  while (text[length] != 0) {
    length++;
  }
  return length;
}

JSE_TEXT_FUNCTION int jseCompareText(const jsechar* left, const jsechar* right, size_t limit) {
  /* A char may be signed. */
  const int mask = sizeof(jsechar) == 1 ? 0xFF : 0xFFFF;
  size_t i = 0;
  while (i < limit && left[i] == right[i] && left[i] != 0) {
    i++;
  }
  return i < limit ? (left[i] & mask) - (right[i] & mask) : 0;
}

JSE_TEXT_FUNCTION jsechar* jseCopyText(jsechar* to, const jsechar* from) {
  size_t i = 0;
  for (; from[i] != 0; i++) {
    to[i] = from[i];
  }
  to[i] = 0;
  return to;
}

JSE_TEXT_FUNCTION jsechar* jseAppendText(jsechar* to, const jsechar* from) {
  jseCopyText(to + jseTextLength(to), from);
  return to;
}

#endif
