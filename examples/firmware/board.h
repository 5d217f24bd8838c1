// The MPS2 AN385 board as QEMU has it, with semihosting for a console.

#ifndef BOARD_H
#define BOARD_H

#include <stddef.h>
#include <stdint.h>

#include "seall.h"

void boardWrite(const char* text);
void boardWriteNumber(uint32_t number);

// The most bytes of the C stack that have been in use at once.
size_t boardStackPeak(void);

// A context in `heap` that writes its errors to the console and gives scripts `print`; or NULL.
jseContext boardMakeContext(void* heap, size_t size);

#endif
