#pragma once

#include <cstdint>

#include "runtime/core/string.h"

namespace jse::ecma {

enum class DateFormat : uint8_t { Full, Date, Time, LocaleFull, LocaleDate, LocaleTime, Utc, Iso };

// Three letters each.
constexpr TextView kMonthNames = "JanFebMarAprMayJunJulAugSepOctNovDec";

String* formatDate(Context& cx, double time, DateFormat format);

// Takes the ISO format, the others of DateFormat, and the usual older ones. Otherwise gives NaN.
double parseDate(TextView text);

}  // namespace jse::ecma
