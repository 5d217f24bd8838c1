#include <array>
#include <cmath>
#include <cstdlib>

#include "runtime/core/string_builder.h"
#include "runtime/ecma/date_text.h"
#include "runtime/ecma/date_time.h"
#include "runtime/platform/platform.h"

namespace jse::ecma {
namespace {

constexpr TextView kWeekdayNames = "SunMonTueWedThuFriSat";

// In the order of DateFormat. DateWriter::writePart says what the letters mean.
constexpr auto kPatterns = std::array{
    "%a %b %d %Y %H:%M:%S GMT%z%Z",
    "%a %b %d %Y",
    "%H:%M:%S GMT%z%Z",
    "%n/%e/%y, %l:%M:%S %p",
    "%n/%e/%y",
    "%l:%M:%S %p",
    "%a, %d %b %Y %H:%M:%S GMT",
    "%I-%m-%dT%H:%M:%S.%LZ",
};

class DateWriter {
 public:
  DateWriter(Context& cx, double time, int32_t offset)
      : out_(cx), time_(time), offset_(offset), fields_(splitTime(time + offset)) {}

  String* write(const char* pattern) {
    for (; *pattern != '\0'; pattern++) {
      if (*pattern == '%') {
        writePart(*++pattern);
      } else {
        out_.append(*pattern);
      }
    }
    return out_.finish();
  }

 private:
  int32_t field(DateField which) const { return static_cast<int32_t>(fields_[which]); }

  void writeNumber(int32_t number, int width) {
    if (number < 0) {
      out_.append(u'-');
      number = -number;
    }
    for (int32_t limit = 10; width > 1; width--, limit *= 10) {
      if (number < limit) {
        out_.append(u'0');
      }
    }
    out_.appendNumber(number);
  }

  void writeName(TextView names, DateField which) {
    const auto start = static_cast<uint32_t>(field(which)) * 3;
    out_.append(names.slice(start, start + 3));
  }

  void writeIsoYear() {
    const int32_t year = field(DateField::Year);
    if (year > 9999) {
      out_.append(u'+');
    }
    writeNumber(year, year < 0 || year > 9999 ? 6 : 4);
  }

  void writeOffset() {
    const int32_t minutes = std::abs(offset_) / kMsPerMinute;
    out_.append(offset_ < 0 ? u'-' : u'+');
    writeNumber(minutes / 60 * 100 + minutes % 60, 4);
  }

  void writeZoneName() {
    const TextView name = platform::localTimeZoneName(time_);
    if (!name.empty()) {
      out_.append(" (");
      out_.append(name);
      out_.append(u')');
    }
  }

  void writePart(char letter) {
    switch (letter) {
      case 'Y':
        return writeNumber(field(DateField::Year), 4);
      case 'y':
        return writeNumber(field(DateField::Year), 1);
      case 'I':
        return writeIsoYear();
      case 'm':
        return writeNumber(field(DateField::Month) + 1, 2);
      case 'n':
        return writeNumber(field(DateField::Month) + 1, 1);
      case 'b':
        return writeName(kMonthNames, DateField::Month);
      case 'd':
        return writeNumber(field(DateField::Day), 2);
      case 'e':
        return writeNumber(field(DateField::Day), 1);
      case 'a':
        return writeName(kWeekdayNames, DateField::Weekday);
      case 'H':
        return writeNumber(field(DateField::Hour), 2);
      case 'l':
        return writeNumber((field(DateField::Hour) + 11) % 12 + 1, 1);
      case 'p':
        return out_.append(field(DateField::Hour) < 12 ? "AM" : "PM");
      case 'M':
        return writeNumber(field(DateField::Minute), 2);
      case 'S':
        return writeNumber(field(DateField::Second), 2);
      case 'L':
        return writeNumber(field(DateField::Millisecond), 3);
      case 'z':
        return writeOffset();
      case 'Z':
        return writeZoneName();
      default:
        return out_.append(letter);
    }
  }

  StringBuilder out_;
  double time_;
  int32_t offset_;
  DateFields fields_;
};

}  // namespace

String* formatDate(Context& cx, double time, DateFormat format) {
  if (std::isnan(time)) {
    return String::make(cx, "Invalid Date");
  }
  const bool isUtc = format == DateFormat::Utc || format == DateFormat::Iso;
  DateWriter writer(cx, time, isUtc ? 0 : platform::localTimeOffset(time));
  return writer.write(kPatterns[static_cast<size_t>(format)]);
}

}  // namespace jse::ecma
