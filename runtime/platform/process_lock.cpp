#include "runtime/platform/process_lock.h"

#include <pthread.h>

namespace jse::platform {
namespace {

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

void lock() {
  pthread_mutex_lock(&mutex);
}

void unlock() {
  pthread_mutex_unlock(&mutex);
}

}  // namespace

ProcessLock::ProcessLock() {
  static pthread_once_t watchesForks = PTHREAD_ONCE_INIT;
  pthread_once(&watchesForks, [] { pthread_atfork(lock, unlock, unlock); });
  lock();
}

ProcessLock::~ProcessLock() {
  unlock();
}

}  // namespace jse::platform
