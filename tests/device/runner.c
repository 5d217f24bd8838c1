// Firmware that runs the job which QEMU's loader has put in flash, and exits as serun does.

#include "board.h"

struct Job {
  uint32_t heapSize;
  uint32_t length;
  unsigned char tokens[];
};

static const uintptr_t kJobAddress = 0x00200000;

static uint64_t heap[(3 << 20) / sizeof(uint64_t)] __attribute__((section(".noinit")));

int main(void) {
  const struct Job* job = (const struct Job*)kJobAddress;
  jseContext context = job->heapSize <= sizeof heap ? boardMakeContext(heap, job->heapSize) : NULL;
  const jsebool succeeded =
      context != NULL && jseInterpretTokens(context, job->tokens, job->length, jseNewNone,
                                            JSE_INTERPRET_IN_PLACE, NULL);
  boardWrite("C stack used: ");
  boardWriteNumber(boardStackPeak());
  boardWrite(" bytes\n");
  return succeeded ? 0 : 1;
}
