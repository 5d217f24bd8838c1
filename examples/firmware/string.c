// The C library's versions of these are unrolled for long blocks. The engine's blocks are short, so
// plain loops save flash.

#include <stdint.h>
#include <string.h>

// The compiler makes calls of these late, and must not turn their own loops into such calls.
#define REPLACEMENT __attribute__((used, noinline, optimize("no-tree-loop-distribute-patterns")))

// A Cortex-M3 reads and writes a word at any address.
typedef uint32_t __attribute__((may_alias, aligned(1))) Word;

REPLACEMENT void* memset(void* destination, int byte, size_t size) {
  unsigned char* to = destination;
  for (; size >= sizeof(Word); size -= sizeof(Word), to += sizeof(Word)) {
    *(Word*)to = (unsigned char)byte * 0x01010101U;
  }
  while (size-- != 0) {
    *to++ = (unsigned char)byte;
  }
  return destination;
}

REPLACEMENT void* memmove(void* destination, const void* source, size_t size) {
  unsigned char* to = destination;
  const unsigned char* from = source;
  if ((uintptr_t)to - (uintptr_t)from >= size) {
    for (; size >= sizeof(Word); size -= sizeof(Word), to += sizeof(Word), from += sizeof(Word)) {
      *(Word*)to = *(const Word*)from;
    }
    while (size-- != 0) {
      *to++ = *from++;
    }
  } else {
    while (size-- != 0) {
      to[size] = from[size];
    }
  }
  return destination;
}

__attribute__((used, alias("memmove"))) void* memcpy(void* destination, const void* source,
                                                     size_t size);

REPLACEMENT int memcmp(const void* first, const void* second, size_t size) {
  const unsigned char* left = first;
  const unsigned char* right = second;
  for (size_t i = 0; i < size; i++) {
    if (left[i] != right[i]) {
      return left[i] - right[i];
    }
  }
  return 0;
}

REPLACEMENT size_t strlen(const char* text) {
  size_t length = 0;
  while (text[length] != '\0') {
    length++;
  }
  return length;
}
