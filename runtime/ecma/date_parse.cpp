#include <algorithm>
#include <array>
#include <optional>

#include "runtime/ecma/date_text.h"
#include "runtime/ecma/date_time.h"
#include "support/ascii.h"
#include "support/unicode.h"

namespace jse::ecma {
namespace {

struct Numeral {
  int32_t value = 0;
  uint32_t digitCount = 0;
};

struct ZoneName {
  std::array<char, 4> name;
  int8_t hours;
};

constexpr std::array<ZoneName, 12> kZoneNames = {{
    {{"Z"}, 0},
    {{"UT"}, 0},
    {{"UTC"}, 0},
    {{"GMT"}, 0},
    {{"EDT"}, -4},
    {{"EST"}, -5},
    {{"CDT"}, -5},
    {{"CST"}, -6},
    {{"MDT"}, -6},
    {{"MST"}, -7},
    {{"PDT"}, -7},
    {{"PST"}, -8},
}};

bool isSameWord(TextView word, TextView wanted) {
  constexpr char16_t kCaseBit = 0x20;
  if (word.length() != wanted.length()) {
    return false;
  }
  for (uint32_t i = 0; i < word.length(); i++) {
    if ((word[i] | kCaseBit) != (wanted[i] | kCaseBit)) {
      return false;
    }
  }
  return true;
}

// What the two formats have in common: the text, and the parts that have been read from it.
class DateReader {
 public:
  explicit DateReader(TextView text) : text_(text) {}

 protected:
  bool atEnd() const { return position_ == text_.length(); }
  char16_t peek() const { return atEnd() ? u'\0' : text_[position_]; }

  bool accept(char16_t unit) {
    if (peek() != unit) {
      return false;
    }
    position_++;
    return true;
  }

  // Gives 1, -1, or 0 if there is none.
  int readSign() {
    if (accept('+')) {
      return 1;
    }
    return accept('-') ? -1 : 0;
  }

  // A huge one stays at a value that no field allows.
  Numeral readNumeral() {
    constexpr int32_t kHuge = 10'000'000;
    Numeral numeral;
    for (; isAsciiDigit(peek()); position_++) {
      numeral.value = std::min(numeral.value * 10 + digitValue(peek()), kHuge);
      numeral.digitCount++;
    }
    return numeral;
  }

  bool readMilliseconds() {
    const uint32_t start = position_;
    for (int weight = 100; isAsciiDigit(peek()); position_++, weight /= 10) {
      millisecond_ += digitValue(peek()) * weight;
    }
    return position_ != start;
  }

  // Without an offset it is a local time.
  double time() const {
    const bool isEndOfDay = hour_ == 24 && minute_ == 0 && second_ == 0 && millisecond_ == 0;
    if (month_ < 1 || month_ > 12 || day_ < 1 || day_ > 31 || (hour_ > 23 && !isEndOfDay) ||
        minute_ > 59 || second_ > 59) {
      return kInvalidTime;
    }
    DateFields fields;
    fields[DateField::Year] = year_;
    fields[DateField::Month] = month_ - 1;
    fields[DateField::Day] = day_;
    fields[DateField::Millisecond] = ((hour_ * 60 + minute_) * 60 + second_) * 1000 + millisecond_;
    const double written = joinFields(fields);
    return clipTime(offsetMinutes_ ? written - static_cast<double>(*offsetMinutes_) * kMsPerMinute
                                   : fromLocalTime(written));
  }

  TextView text_;
  uint32_t position_ = 0;
  int32_t year_ = 0;
  int32_t month_ = 1;
  int32_t day_ = 1;
  int32_t hour_ = 0;
  int32_t minute_ = 0;
  int32_t second_ = 0;
  int32_t millisecond_ = 0;
  std::optional<int32_t> offsetMinutes_;
};

class IsoDateReader : DateReader {
 public:
  using DateReader::DateReader;

  // Gives nothing if the text is in some other format.
  std::optional<double> read() {
    const int sign = readSign();
    if (!readField(year_, sign == 0 ? 4 : 6)) {
      return std::nullopt;
    }
    if (sign < 0) {
      if (year_ == 0) {
        return kInvalidTime;
      }
      year_ = -year_;
    }
    if ((accept('-') && !readField(month_)) || (accept('-') && !readField(day_))) {
      return std::nullopt;
    }
    if (accept('T') || accept('t')) {
      return readTimeOfDay() && readOffset() && atEnd() ? time() : kInvalidTime;
    }
    offsetMinutes_ = 0;
    return atEnd() ? std::optional(time()) : std::nullopt;
  }

 private:
  bool readField(int32_t& field, uint32_t digitCount = 2) {
    field = 0;
    for (; digitCount > 0 && isAsciiDigit(peek()); digitCount--, position_++) {
      field = field * 10 + digitValue(peek());
    }
    return digitCount == 0;
  }

  bool readTimeOfDay() {
    if (!readField(hour_) || !accept(':') || !readField(minute_)) {
      return false;
    }
    return !accept(':') || (readField(second_) && (!accept('.') || readMilliseconds()));
  }

  bool readOffset() {
    if (accept('Z') || accept('z')) {
      offsetMinutes_ = 0;
      return true;
    }
    const int sign = readSign();
    if (sign == 0) {
      return true;
    }
    int32_t hours = 0;
    int32_t minutes = 0;
    const bool hasHours = readField(hours);
    accept(':');
    if (!hasHours || !readField(minutes) || hours > 23 || minutes > 59) {
      return false;
    }
    offsetMinutes_ = sign * (hours * 60 + minutes);
    return true;
  }
};

// Reads "Tue, 5 Mar 2024 14:30 +0100", "March 5, 2024 2:30 PM", "3/5/24", "2024-03-05 14:30" and
// the like: a date, a time and a zone in any order, with any punctuation between them.
class LegacyDateReader : DateReader {
 public:
  using DateReader::DateReader;

  double read() {
    while (!atEnd()) {
      if (!readPart()) {
        return kInvalidTime;
      }
    }
    return assignDateNumerals() ? time() : kInvalidTime;
  }

 private:
  bool readPart() {
    if (isAsciiDigit(peek())) {
      const Numeral numeral = readNumeral();
      return accept(':') ? readTimeOfDay(numeral.value) : addDateNumeral(numeral);
    }
    if (isAsciiLetter(peek())) {
      return readWord();
    }
    if (peek() == '(') {
      skipComment();
      return true;
    }
    const bool followsSpace = position_ != 0 && isWhiteSpace(text_[position_ - 1]);
    const int sign = readSign();
    if (sign == 0) {
      position_++;
    } else if (hasTime_ || offsetMinutes_) {
      return readOffset(sign);
    } else if (sign < 0 && followsSpace && isAsciiDigit(peek())) {
      // This is how toString writes a year before 0.
      Numeral year = readNumeral();
      year.value = -year.value;
      return year.digitCount >= 4 && addDateNumeral(year);
    }
    return true;
  }

  void skipComment() {
    uint32_t depth = 0;
    do {
      const char16_t unit = text_[position_++];
      if (unit == '(') {
        depth++;
      } else if (unit == ')') {
        depth--;
      }
    } while (depth != 0 && !atEnd());
  }

  bool addDateNumeral(Numeral numeral) {
    if (numeralCount_ == numerals_.size()) {
      return false;
    }
    numerals_[numeralCount_++] = numeral;
    return true;
  }

  bool readTimeOfDay(int32_t hour) {
    if (hasTime_) {
      return false;
    }
    hasTime_ = true;
    hour_ = hour;
    minute_ = readNumeral().value;
    if (accept(':')) {
      second_ = readNumeral().value;
      return !accept('.') || readMilliseconds();
    }
    return true;
  }

  // As h, hh, hmm, hhmm or hh:mm.
  bool readOffset(int sign) {
    const Numeral first = readNumeral();
    int32_t minutes = first.value * 60;
    if (accept(':')) {
      minutes += readNumeral().value;
    } else if (first.digitCount > 2) {
      minutes = first.value / 100 * 60 + first.value % 100;
    }
    offsetMinutes_ = sign * minutes;
    return first.digitCount >= 1 && first.digitCount <= 4;
  }

  bool readWord() {
    const uint32_t start = position_;
    while (isAsciiLetter(peek())) {
      position_++;
    }
    const TextView word = text_.slice(start, position_);
    const TextView prefix = word.slice(0, std::min<uint32_t>(word.length(), 3));
    for (uint32_t month = 0; month < 12; month++) {
      if (isSameWord(prefix, kMonthNames.slice(month * 3, month * 3 + 3))) {
        month_ = static_cast<int32_t>(month) + 1;
        hasMonthName_ = true;
        return true;
      }
    }
    const bool isAfternoon = isSameWord(word, "PM");
    if (hasTime_ && hour_ <= 12 && (isAfternoon || isSameWord(word, "AM"))) {
      hour_ = hour_ % 12 + (isAfternoon ? 12 : 0);
      return true;
    }
    for (const ZoneName& zone : kZoneNames) {
      if (isSameWord(word, zone.name.data())) {
        offsetMinutes_ = zone.hours * 60;
        return true;
      }
    }
    // Any other word, such as a weekday, may only come before the numbers.
    return numeralCount_ == 0 && !hasTime_ && !isAsciiDigit(peek());
  }

  void setYear(Numeral year) {
    year_ = year.value;
    if (year.digitCount <= 2) {
      year_ += year.value < 50 ? 2000 : 1900;
    }
  }

  // The order is month, day, year, unless the first numeral can only be a year.
  bool assignDateNumerals() {
    constexpr int32_t kDefaultYear = 2001;
    if (numeralCount_ == 0) {
      return false;
    }
    uint32_t next = 0;
    const Numeral first = numerals_[0];
    const bool startsWithYear = first.value < 1 || first.value > 31 || first.digitCount > 2;
    year_ = kDefaultYear;
    if (startsWithYear) {
      setYear(numerals_[next++]);
    }
    if (!hasMonthName_ && next < numeralCount_) {
      month_ = numerals_[next++].value;
    }
    if (next < numeralCount_) {
      day_ = numerals_[next++].value;
    }
    if (!startsWithYear && next < numeralCount_) {
      setYear(numerals_[next++]);
    }
    return next == numeralCount_;
  }

  std::array<Numeral, 3> numerals_;
  uint32_t numeralCount_ = 0;
  bool hasTime_ = false;
  bool hasMonthName_ = false;
};

}  // namespace

double parseDate(TextView text) {
  const std::optional<double> time = IsoDateReader(text).read();
  return time ? *time : LegacyDateReader(text).read();
}

}  // namespace jse::ecma
