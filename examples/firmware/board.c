// Start-up, the console, and the engine's port.

#include "board.h"

#include <string.h>

#include "jse/port.h"

// From mps2.ld.
extern uint32_t stackLow[], stackHigh[];
extern char dataImage[], dataBegin[], dataEnd[], bssBegin[], bssEnd[];

int main(void);

enum { kWriteText = 0x04, kTime = 0x11, kExitWithStatus = 0x20, kApplicationExit = 0x20026 };

static const uint32_t kUnusedStack = 0xA5A5A5A5;

static uint32_t semihost(uint32_t operation, const void* argument) {
  register uint32_t r0 __asm__("r0") = operation;
  register const void* r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
  return r0;
}

static void stop(int status) {
  const uint32_t reason[] = {kApplicationExit, (uint32_t)status};
  semihost(kExitWithStatus, reason);
}

void boardWrite(const char* text) {
  semihost(kWriteText, text);
}

void boardWriteNumber(uint32_t number) {
  const char digit[] = {(char)('0' + number % 10), '\0'};
  if (number >= 10) {
    boardWriteNumber(number / 10);
  }
  boardWrite(digit);
}

size_t boardStackPeak(void) {
  const uint32_t* word = stackLow;
  while (*word == kUnusedStack) {
    word++;
  }
  return (uintptr_t)stackHigh - (uintptr_t)word;
}

void boardReset(void) {
  // This function's own frame is left unpainted.
  const uintptr_t paintEnd = (uintptr_t)__builtin_frame_address(0) - 256;
  for (volatile uint32_t* word = stackLow; (uintptr_t)word < paintEnd; word++) {
    *word = kUnusedStack;
  }
  memcpy(dataBegin, dataImage, (uintptr_t)dataEnd - (uintptr_t)dataBegin);
  memset(bssBegin, 0, (uintptr_t)bssEnd - (uintptr_t)bssBegin);
  stop(main());
}

static void onFault(void) {
  jsePortFatal("processor fault");
}

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t* stack;
  void (*reset)(void);
  void (*nonMaskable)(void);
  void (*hardFault)(void);
} kVectors = {stackHigh, boardReset, onFault, onFault};

void jsePortFatal(const char* message) {
  boardWrite(message);
  boardWrite("\n");
  stop(70);
}

double jsePortCurrentTime(void) {
  return semihost(kTime, NULL) * 1000.0;
}

int32_t jsePortLocalTimeOffset(double time) {
  (void)time;
  return 0;
}

uint32_t jsePortRandomSeed(void) {
  return semihost(kTime, NULL);
}

uintptr_t jsePortStackLow(void) {
  return (uintptr_t)stackLow;
}

uintptr_t jsePortStackHigh(void) {
  return (uintptr_t)stackHigh;
}
