// The standard Spawn service. A program is looked for along PATH, and then in the current folder.

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>

#include "runtime/api/api_call.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs {
namespace {

// A host may ignore these, which a program does not expect to inherit.
constexpr auto kRestoredSignals = std::array{SIGPIPE, SIGXFSZ};

// -1 if it fails, with errno set.
pid_t startProgram(char* const* arguments) {
  sigset_t restored;
  sigemptyset(&restored);
  for (const int signal : kRestoredSignals) {
    sigaddset(&restored, signal);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &restored);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
  pid_t child = -1;
  int error = posix_spawnp(&child, arguments[0], nullptr, &attributes, arguments, environ);
  if (error == ENOENT) {
    error = posix_spawn(&child, arguments[0], nullptr, &attributes, arguments, environ);
  }
  posix_spawnattr_destroy(&attributes);
  errno = error;
  return error == 0 ? child : -1;
}

// It returns only if that fails.
void becomeProgram(char* const* arguments) {
  const struct sigaction standard{};
  std::array<struct sigaction, kRestoredSignals.size()> earlier{};
  for (size_t i = 0; i < earlier.size(); i++) {
    sigaction(kRestoredSignals[i], &standard, &earlier[i]);
  }
  execvp(arguments[0], arguments);
  if (errno == ENOENT) {
    execv(arguments[0], arguments);
  }
  for (size_t i = 0; i < earlier.size(); i++) {
    sigaction(kRestoredSignals[i], &earlier[i], nullptr);
  }
}

// Its status as a shell gives it. An interrupt leaves it running, and gives nothing.
std::optional<slong> waitFor(const Context& cx, pid_t child) {
  constexpr int kFirstSignalStatus = 128;
  for (ulong pause = 1; !cx.attention.isInterrupted();
       pause = std::min<ulong>(pause + 1, kLongestSleep)) {
    int status = 0;
    const pid_t ended = waitpid(child, &status, WNOHANG);
    if (ended == child) {
      return WIFEXITED(status) ? WEXITSTATUS(status) : kFirstSignalStatus + WTERMSIG(status);
    }
    if (ended < 0) {
      return -1;
    }
    sleepFor(pause);
  }
  return std::nullopt;
}

// So that those which have ended do not pile up in the system's table.
void forgetEnded(HeapVector<pid_t>& children) {
  const auto hasEnded = [](pid_t child) { return waitpid(child, nullptr, WNOHANG) != 0; };
  const pid_t* end = std::remove_if(children.begin(), children.end(), hasEnded);
  children.truncate(static_cast<uint32_t>(end - children.begin()));
}

slong runProgram(Context& cx, jseSpawnMode mode, char* const* arguments) {
  HeapVector<pid_t>& children = selibState(cx).children;
  forgetEnded(children);
  std::fflush(nullptr);
  if (mode == jseSpawnOverlay) {
    becomeProgram(arguments);
    return -1;
  }
  const pid_t child = startProgram(arguments);
  if (child < 0) {
    return -1;
  }
  if (const auto status = mode == jseSpawnWait ? waitFor(cx, child) : std::nullopt) {
    return *status;
  }
  children.push(cx.heap, child);
  return mode == jseSpawnNoWait ? child : -1;
}

slong spawnProcess(jseContext context, jseSpawnMode mode, const jsechar* const* arguments) {
  const api::ApiCall call(context, "Spawn");
  slong result = -1;
  call.run([&] { result = runProgram(call.cx(), mode, const_cast<char* const*>(arguments)); });
  return result;
}

}  // namespace
}  // namespace jse::libs

void AddStandardService_Spawn(jseContext jsecontext) {
  if (jseServices* services = jseGetServices(jsecontext)) {
    services->Spawn = jse::libs::spawnProcess;
    showToWideHost(jsecontext, jse::libs::ServiceGroup::Spawn);
  }
}
