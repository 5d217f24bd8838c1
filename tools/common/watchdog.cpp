#include "tools/common/watchdog.h"

#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "tools/common/output.h"

namespace jse::tools {
namespace {

constexpr double kLongestTimeout = 1e9;
constexpr double kSecondsToEnd = 0.06;

// There is one for the process.
struct Watchdog {
  Context* cx = nullptr;
  double seconds = 0;
  std::atomic<bool> hasFired = false;
  std::atomic<bool> isReported = false;
};
constinit Watchdog watchdog;

void sleepFor(double seconds) {
  timespec left = {static_cast<time_t>(seconds), static_cast<long>(std::fmod(seconds, 1) * 1e9)};
  while (nanosleep(&left, &left) != 0 && errno == EINTR) {
  }
}

[[noreturn]] void watch() {
  sleepFor(watchdog.seconds);
  watchdog.hasFired = true;
  if (watchdog.cx != nullptr) {
    watchdog.cx->attention.interrupt();
  }
  sleepFor(kSecondsToEnd);
  // The script holds the lock if it is stuck in writing. A flush can get stuck too.
  alarm(1);
  if (ftrylockfile(stdout) == 0) {
    std::fflush(stdout);
  }
  reportTimeout();
  std::_Exit(static_cast<int>(ExitStatus::ScriptFailed));
}

}  // namespace

std::optional<double> parseTimeout(const char* text) {
  char* end = nullptr;
  const double seconds = std::strtod(text, &end);
  if (*end == '\0' && seconds > 0 && seconds <= kLongestTimeout) {
    return seconds;
  }
  reportError("--timeout needs a number of seconds above 0, such as 30 or 0.5, not \"%s\"", text);
  return std::nullopt;
}

void startWatchdog(Context* cx, double seconds) {
  watchdog.cx = cx;
  watchdog.seconds = seconds;
  pthread_t thread{};
  const auto run = [](auto* unused) -> decltype(unused) { watch(); };
  if (const int error = pthread_create(&thread, nullptr, run, nullptr); error != 0) {
    reportError("cannot start the thread for --timeout: %s", std::strerror(error));
    endCommand(ExitStatus::ScriptFailed);
  }
}

bool hasTimedOut() {
  return watchdog.hasFired;
}

void reportTimeout() {
  if (!watchdog.isReported.exchange(true)) {
    std::fprintf(stderr, "%s: the script took longer than --timeout %g\n", commandName(),
                 watchdog.seconds);
  }
}

}  // namespace jse::tools
