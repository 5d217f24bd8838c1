#pragma once

// The host may have set a locale, which must change nothing that a script sees.

#include <clocale>
#include <cstring>

namespace jse {

// Gives what `call` does, with the C library in the "C" locale for this thread alone. It is for one
// call of that library: `call` must not jump out, or reach the host.
template <typename Call>
auto inCLocale(const Call& call) {
#ifdef __unix__
  struct LocaleSwitch {
    // The C library has this one ready, so nothing is allocated.
    locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t outer = uselocale(plain);

    ~LocaleSwitch() {
      uselocale(outer);
      if (plain != nullptr) {
        freelocale(plain);
      }
    }
  };
  const LocaleSwitch duringCall;
#endif
  return call();
}

// In English, like the message that it becomes part of. A translation need not even be UTF-8.
inline const char* systemErrorText(int errorNumber) {
  return inCLocale([&] { return std::strerror(errorNumber); });
}

}  // namespace jse
