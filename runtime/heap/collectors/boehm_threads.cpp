#include "runtime/heap/collectors/boehm_threads.h"

#include <pthread.h>
#include <unistd.h>

#include <csignal>

#include "runtime/core/callout.h"
#include "runtime/heap/collectors/boehm_library.h"
#include "runtime/heap/collectors/boehm_process.h"

namespace jse::boehm {
namespace {

struct Thread {
  platform::NativeStack stack;
  Thread* next = nullptr;
  bool isOurs = false;  // and not one that the host had made known to the collector
  bool hostMovesBottom = false;
  bool isBottomMoved = false;
  bool blockedSuspend = false;
  bool blockedRestart = false;
};

[[gnu::tls_model("initial-exec")]] constinit thread_local Thread self;

// All that have joined. The allocation lock guards the list.
Thread* firstThread = nullptr;
pthread_key_t endingKey;
RootPusher nextPusher = nullptr;
struct sigaction boehmsSuspension;

// The collector scans from a thread's stack pointer up to what it takes for the stack's bottom. On
// a coroutine's stack that would cross unmapped memory. Some thread holds the allocation lock.
void aimAtCurrentStack() {
  if (!hasJoined) {
    return;
  }
  const uintptr_t here = platform::stackPosition();
  const std::optional<platform::NativeStack> declared = platform::declaredStackAt(here);
  // A coroutine's stack may be an array on the thread's own, which is then scanned as usual.
  const bool isAway = !self.stack.contains(here);
  if (isAway && !declared && self.hostMovesBottom) {
    return;
  }
  if (std::exchange(self.isBottomMoved, isAway) || isAway) {
    // The engine refuses to run on an unknown stack, so that has nothing of ours.
    const uintptr_t bottom = !isAway ? self.stack.base : declared ? declared->base : here;
    const GC_stack_base base = {reinterpret_cast<std::byte*>(bottom)};
    GC_set_stackbottom(nullptr, &base);
  }
}

// The collecting thread aims before the stacks are scanned, and each other one as it is stopped.
void aimBeforeEachScan() {
  const RootPusher push = [] {
    aimAtCurrentStack();
    nextPusher();
  };
  addRootPusher(push, nextPusher);

  sigaction(GC_get_suspend_signal(), nullptr, &boehmsSuspension);
  struct sigaction suspension = boehmsSuspension;
  suspension.sa_flags |= SA_SIGINFO;
  suspension.sa_sigaction = [](int signal, siginfo_t* info, auto* registers) {
    aimAtCurrentStack();
    if ((boehmsSuspension.sa_flags & SA_SIGINFO) != 0) {
      boehmsSuspension.sa_sigaction(signal, info, registers);
    } else {
      boehmsSuspension.sa_handler(signal);
    }
  };
  sigaction(GC_get_suspend_signal(), &suspension, nullptr);
}

// Gives whether it was blocked before.
bool setBlocked(int signal, bool isBlocked) {
  sigset_t signals;
  sigset_t earlier;
  sigemptyset(&signals);
  sigaddset(&signals, signal);
  pthread_sigmask(isBlocked ? SIG_BLOCK : SIG_UNBLOCK, &signals, &earlier);
  return sigismember(&earlier, signal) == 1;
}

void leave() {
  if (self.isOurs) {
    GC_unregister_my_thread();
  }
  GC_alloc_lock();
  Thread** link = &firstThread;
  while (*link != &self) {
    link = &(*link)->next;
  }
  *link = self.next;
  hasJoined = false;
  GC_alloc_unlock();
  pthread_setspecific(endingKey, nullptr);
  if (self.blockedSuspend) {
    setBlocked(GC_get_suspend_signal(), true);
  }
  if (self.blockedRestart) {
    setBlocked(GC_get_thr_restart_signal(), true);
  }
}

void forgetOtherThreads() {
  self.next = nullptr;
  firstThread = hasJoined ? &self : nullptr;
}

void allowThreads() {
  start();
  GC_allow_register_threads();
  aimBeforeEachScan();
  pthread_key_create(&endingKey, [](auto /*value*/) { leave(); });
  pthread_atfork(nullptr, nullptr, forgetOtherThreads);
}

[[gnu::noinline]] void joinCollector() {
  static pthread_once_t allowed = PTHREAD_ONCE_INIT;
  pthread_once(&allowed, allowThreads);

  self = {.stack = platform::threadStack(), .hostMovesBottom = otherUsers() == OtherUsers::Some};
  GC_alloc_lock();
  self.next = std::exchange(firstThread, &self);
  hasJoined = true;
  GC_alloc_unlock();

  // The collector would wait in vain for a thread that blocks these.
  self.blockedSuspend = setBlocked(GC_get_suspend_signal(), false);
  self.blockedRestart = setBlocked(GC_get_thr_restart_signal(), false);
  const GC_stack_base bottom = {reinterpret_cast<std::byte*>(self.stack.base)};
  self.isOurs = GC_register_my_thread(&bottom) == GC_SUCCESS || wasStartedOnThisThread();
  pthread_setspecific(endingKey, &self);
}

// A host takes it for granted that the collector knows its first thread, and those it has asked
// for.
bool hostMayNeedThisThread() {
  const OtherUsers others = otherUsers();
  return others == OtherUsers::Some || (others == OtherUsers::Perhaps && gettid() == getpid());
}

}  // namespace

[[gnu::tls_model("initial-exec")]] constinit thread_local bool hasJoined = false;

void joinThread() {
  if (!hasJoined) [[unlikely]] {
    joinCollector();
  }
}

void leaveThread() {
  if (hasJoined && calloutsOnThisThread == 0 && !ownsProcess() && !hostMayNeedThisThread()) {
    leave();
  }
}

std::optional<platform::NativeStack> stackAt(uintptr_t address) {
  std::optional<platform::NativeStack> stack = platform::declaredStackAt(address);
  for (const Thread* thread = firstThread; !stack && thread != nullptr; thread = thread->next) {
    if (thread->stack.contains(address)) {
      stack = thread->stack;
    }
  }
  return stack;
}

}  // namespace jse::boehm
