#pragma once

// Time values, which count milliseconds from 1970, and the proleptic Gregorian calendar.

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace jse::ecma {

constexpr double kInvalidTime = std::numeric_limits<double>::quiet_NaN();
constexpr int32_t kMsPerSecond = 1000;
constexpr int32_t kMsPerMinute = 60 * kMsPerSecond;
constexpr int32_t kMsPerHour = 60 * kMsPerMinute;
constexpr int32_t kMsPerDay = 24 * kMsPerHour;

// In the order of the Date constructor's arguments. Months and weekdays count from zero.
enum class DateField : uint8_t { Year, Month, Day, Hour, Minute, Second, Millisecond, Weekday };
constexpr uint32_t kWritableFieldCount = static_cast<uint32_t>(DateField::Weekday);

struct DateFields {
  double& operator[](DateField field) { return values[static_cast<size_t>(field)]; }
  double operator[](DateField field) const { return values[static_cast<size_t>(field)]; }

  // The first moment of year 0.
  std::array<double, kWritableFieldCount + 1> values = {0, 0, 1};
};

// `time` is valid, or the local time of one that is.
DateFields splitTime(double time);

// A field may be out of its range, and loses its fraction. The weekday is ignored.
double joinFields(const DateFields& fields);

// TimeClip: the time as a Date holds it, or NaN.
double clipTime(double time);

double toLocalTime(double time);

// A local time that a change of the clocks skips or repeats is read with the offset before it.
double fromLocalTime(double localTime);

}  // namespace jse::ecma
