// SElib.suspend, and its standard service.

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <ctime>

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs {
namespace {

void flushAndSleep(jseContext /*context*/, ulong milliseconds) {
  std::fflush(stdout);
  sleepFor(milliseconds);
}

Value suspend(Context& cx, const Arguments& args) {
  double left = std::ceil(toNumber(cx, args[0]));
  if (std::isnan(left)) {
    throwTypeError(cx, "suspend: % is not a number of milliseconds", args[0]);
  }
  while (left > 0) {
    const auto slice = static_cast<ulong>(std::min<double>(left, kLongestSleep));
    const auto service = servicesOf(cx).Suspend;
    callService(cx, "Suspend", [&](jseContext context) {
      (service != nullptr ? service : flushAndSleep)(context, slice);
    });
    cx.checkInterrupt();
    left -= static_cast<double>(slice);
  }
  return Value::undefined();
}

constexpr auto kSuspendFunctions = builtIn("SELIB", std::array{secure("suspend", suspend, 1)});

}  // namespace

void sleepFor(ulong milliseconds) {
  timespec left{};
  left.tv_sec = static_cast<time_t>(milliseconds / 1000);
  left.tv_nsec = static_cast<long>(milliseconds % 1000 * 1000000);
  while (nanosleep(&left, &left) != 0 && errno == EINTR) {
  }
}

void addSuspend(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "SElib", kSuspendFunctions.span(), chosen);
}

}  // namespace jse::libs

void AddStandardService_Suspend(jseContext jsecontext) {
  if (jseServices* services = jseGetServices(jsecontext)) {
    services->Suspend = jse::libs::flushAndSleep;
    showToWideHost(jsecontext, jse::libs::ServiceGroup::Suspend);
  }
}
