#pragma once

#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <string>

namespace jse::test {

// While it lasts, the process has a locale with a decimal comma, an `i` whose capital is not `I`,
// and month names and messages of its own, which are not in UTF-8.
class TurkishLocale {
 public:
  static constexpr const char* kWhyNotSet = "localedef cannot make tr_TR; Debian has it in locales";

  TurkishLocale() {
    if (mkdtemp(folder_.data()) == nullptr) {
      return;
    }
    setenv("LOCPATH", folder_.c_str(), 1);
    isSet_ = std::system(R"(localedef -i tr_TR -f ISO-8859-9 "$LOCPATH/tr_TR")") == 0 &&
             std::setlocale(LC_ALL, "tr_TR") != nullptr;
    unsetenv("LOCPATH");
  }
  TurkishLocale(const TurkishLocale&) = delete;
  TurkishLocale& operator=(const TurkishLocale&) = delete;
  ~TurkishLocale() {
    std::setlocale(LC_ALL, "C");
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  bool isSet() const { return isSet_; }

 private:
  std::string folder_ = std::filesystem::temp_directory_path() / "locale-XXXXXX";
  bool isSet_ = false;
};

}  // namespace jse::test
