#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <string_view>

#include "runtime/platform/platform.h"

namespace jse::platform {
namespace {

// localtime_r does not look at TZ again. tzset does, but while TZ is unset it asks the file system
// each time, so it is called only after a change.
class TimeZoneWatch {
 public:
  void catchUp() {
    const char* value = std::getenv("TZ");
    const std::string_view setting = value != nullptr ? value : kUnset;
    if (setting != setting_.data() || tzname[0] != name_ || timezone != offset_) {
      tzset();
      // One that does not fit counts as changed each time, which is cheap since TZ is set.
      const size_t length = std::min(setting.size(), setting_.size() - 1);
      *std::copy_n(setting.begin(), length, setting_.data()) = '\0';
    }
  }

  // Others may change TZ, load that zone and put TZ back, which only these variables then show.
  // Each conversion may set them too.
  void noteLoadedZone() {
    name_ = tzname[0];
    offset_ = timezone;
  }

 private:
  // An empty TZ means UTC, and none means the system's zone.
  static constexpr const char* kUnset = "(unset)";

  std::array<char, 64> setting_{};
  const char* name_ = nullptr;
  long offset_ = 0;
};

bool localFields(double time, tm& fields) {
  constexpr auto kLatest = static_cast<double>(std::numeric_limits<time_t>::max() - 1);
  const double seconds = std::clamp(std::floor(time / 1000), -kLatest, kLatest);
  const auto moment = static_cast<time_t>(seconds);
  static thread_local TimeZoneWatch watch;
  watch.catchUp();
  const bool isConverted = localtime_r(&moment, &fields) != nullptr;
  watch.noteLoadedZone();
  return isConverted;
}

}  // namespace

double currentTime() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return static_cast<double>(now.tv_sec) * 1000 +
         std::floor(static_cast<double>(now.tv_nsec) / 1e6);
}

double steadyTime() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) * 1000 + static_cast<double>(now.tv_nsec) / 1e6;
}

int32_t localTimeOffset(double time) {
  tm fields{};
  return localFields(time, fields) ? static_cast<int32_t>(fields.tm_gmtoff * 1000) : 0;
}

const char* localTimeZoneName(double time) {
  tm fields{};
  return localFields(time, fields) && fields.tm_zone != nullptr ? fields.tm_zone : "";
}

uint64_t randomSeed() {
  uint64_t seed = 0;
  return getentropy(&seed, sizeof seed) == 0 ? seed : static_cast<uint64_t>(currentTime());
}

void fatal(const char* message) {
  std::fprintf(stderr, "jse: fatal: %s\n", message);
  std::abort();
}

}  // namespace jse::platform
