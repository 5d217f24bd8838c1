#include "runtime/ecma/date_time.h"

#include <cmath>

#include "runtime/platform/platform.h"

namespace jse::ecma {
namespace {

constexpr double kMaxTime = 8.64e15;
// Far outside the valid times, yet its days can be counted in 32 bits.
constexpr double kMaxYear = 1e6;
constexpr int32_t kEpochYear = 1970;
constexpr int32_t kEpochWeekday = 4;

constexpr int32_t floorDivide(int32_t dividend, int32_t divisor) {
  return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

// From the start of year 1.
constexpr int32_t leapDaysBefore(int32_t year) {
  return floorDivide(year - 1, 4) - floorDivide(year - 1, 100) + floorDivide(year - 1, 400);
}

// The day, counted from 1970, on which the month begins.
int32_t firstDayOf(int32_t year, int32_t month) {
  static constexpr std::array<int16_t, 12> kDaysBeforeMonth = {0,   31,  59,  90,  120, 151,
                                                               181, 212, 243, 273, 304, 334};
  const bool isPastFebruary = month >= 2;
  const int32_t leapDays =
      leapDaysBefore(isPastFebruary ? year + 1 : year) - leapDaysBefore(kEpochYear);
  return (year - kEpochYear) * 365 + leapDays + kDaysBeforeMonth[month];
}

void splitDays(int32_t days, DateFields& fields) {
  constexpr double kDaysPerYear = 365.2425;
  // Both guesses are never too early, and at most two too late.
  int32_t year = kEpochYear + static_cast<int32_t>(days / kDaysPerYear) + 1;
  while (firstDayOf(year, 0) > days) {
    year--;
  }
  int32_t month = (days - firstDayOf(year, 0) + 1) / 30;
  while (month > 11 || firstDayOf(year, month) > days) {
    month--;
  }
  fields[DateField::Year] = year;
  fields[DateField::Month] = month;
  fields[DateField::Day] = days - firstDayOf(year, month) + 1;
  fields[DateField::Weekday] = days + kEpochWeekday - floorDivide(days + kEpochWeekday, 7) * 7;
}

}  // namespace

DateFields splitTime(double time) {
  // The quotient may be a day too late, but the remainder is exact.
  auto days = static_cast<int32_t>(time / kMsPerDay);
  auto sinceMidnight = static_cast<int32_t>(time - static_cast<double>(days) * kMsPerDay);
  if (sinceMidnight < 0) {
    sinceMidnight += kMsPerDay;
    days--;
  }
  DateFields fields;
  splitDays(days, fields);
  fields[DateField::Hour] = sinceMidnight / kMsPerHour % 24;
  fields[DateField::Minute] = sinceMidnight / kMsPerMinute % 60;
  fields[DateField::Second] = sinceMidnight / kMsPerSecond % 60;
  fields[DateField::Millisecond] = sinceMidnight % kMsPerSecond;
  return fields;
}

double joinFields(const DateFields& fields) {
  DateFields whole = fields;
  for (double& value : whole.values) {
    value = std::trunc(value);
  }
  const double months = whole[DateField::Year] * 12 + whole[DateField::Month];
  if (!(std::fabs(months) <= kMaxYear * 12)) {
    return kInvalidTime;
  }
  const int32_t year = floorDivide(static_cast<int32_t>(months), 12);
  const int32_t month = static_cast<int32_t>(months) - year * 12;
  const double days = firstDayOf(year, month) + whole[DateField::Day] - 1;
  // The language fixes the order of these operations, and so how they round.
  const double sinceMidnight =
      whole[DateField::Hour] * kMsPerHour + whole[DateField::Minute] * kMsPerMinute +
      whole[DateField::Second] * kMsPerSecond + whole[DateField::Millisecond];
  return days * kMsPerDay + sinceMidnight;
}

double clipTime(double time) {
  // The addition turns -0 into 0.
  return std::fabs(time) <= kMaxTime ? std::trunc(time) + 0.0 : kInvalidTime;
}

double toLocalTime(double time) {
  return time + platform::localTimeOffset(time);
}

double fromLocalTime(double localTime) {
  if (!(std::fabs(localTime) <= kMaxTime + kMsPerDay)) {
    return kInvalidTime;
  }
  // No offset reaches a day, so this one is from before any change that could matter.
  const double withEarlierOffset = localTime - platform::localTimeOffset(localTime - kMsPerDay);
  if (toLocalTime(withEarlierOffset) == localTime) {
    return withEarlierOffset;
  }
  const double withLaterOffset = localTime - platform::localTimeOffset(localTime + kMsPerDay);
  return toLocalTime(withLaterOffset) == localTime ? withLaterOffset : withEarlierOffset;
}

}  // namespace jse::ecma
