// The locale and the time zone, which belong to the host's process.

#include <array>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <optional>

#include "tests/harness/turkish_locale.h"
#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

std::string hostsHalf() {
  std::array<char, 8> text{};
  std::snprintf(text.data(), text.size(), "%.1f", 0.5);
  return text.data();
}

class HostLocale : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    if (!locale_.isSet()) {
      GTEST_SKIP() << TurkishLocale::kWhyNotSet;
    }
    ASSERT_EQ(hostsHalf(), "0,5");
    ASSERT_TRUE(LoadLibrary_All(cx));
  }

 private:
  TurkishLocale locale_;
};

TEST_F(HostLocale, ChangesNoNumberDateOrLetter) {
  EXPECT_EQ(run("Clib.rsprintf('%.2f %.1e %g %#.0f', 1.5, 1.5, 1.5, 2)"), "1.50 1.5e+00 1.5 2.");
  EXPECT_EQ(run("Clib.rsprintf('%.70f', 0.5)"), "0.5" + std::string(69, '0'));
  EXPECT_EQ(run("var v; Clib.sscanf('2.5', '%f', v); [v, Clib.atof('1.5'), Clib.atof('INF')]"),
            "2.5,1.5,Infinity");
  EXPECT_EQ(run("Clib.asctime(Clib.gmtime(3e6))"), "Wed Feb  4 17:20:00 1970\n");
  EXPECT_EQ(run("var s; Clib.strftime(s, '%A %B %r %X %c', Clib.gmtime(3e6)); s"),
            "Wednesday February 05:20:00 PM 17:20:00 Feb 4 17:20:00 1970");
  EXPECT_EQ(run("[Clib.toupper('i'), Clib.stricmp('I', 'i'), Clib.isalpha(0xE7) ? 1 : 0]"),
            "I,0,0");
  EXPECT_EQ(run("['i'.toLocaleUpperCase(), (1.5).toLocaleString(), 1.5.toFixed(2)]"), "I,1.5,1.50");
}

TEST_F(HostLocale, ChangesNoMessage) {
  EXPECT_EQ(run("Clib.strerror(2)"), "No such file or directory");
  parameters().FileFindFunc = nullptr;
  jseInterpret(cx, "no such folder/a.js", nullptr, nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_THAT(printed, ElementsAre(HasSubstr("No such file or directory")));
}

TEST_F(HostLocale, ChangesNoFilePattern) {
  std::string folder = testing::TempDir() + "pattern-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  for (const char* name : {"/b", "/\xE7"}) {
    std::ofstream(folder + name).put('x');
  }
  define("folder", [&] {
    jseVariable name = jseCreateVariable(cx, jseTypeString);
    jsePutString(cx, name, folder.c_str());
    jseReturnVar(cx, name, jseRetTempVar);
  });
  EXPECT_EQ(run("SElib.directory(folder() + '/[[:alpha:]]').length"), "1");
  std::filesystem::remove_all(folder);
}

TEST_F(HostLocale, StaysAsItIsForTheHostAndItsCallbacks) {
  define("half", [&] { events.push_back(hostsHalf()); });
  EXPECT_EQ(run("Clib.rsprintf('%.1f %.1f', 1.5, {valueOf: function () { half(); return 2.5; }})"),
            "1.5 2.5");
  EXPECT_THAT(events, ElementsAre("0,5"));
  EXPECT_EQ(hostsHalf(), "0,5");
  EXPECT_EQ(uselocale(nullptr), LC_GLOBAL_LOCALE);
}

TEST_F(HostLocale, MayBeOneThreadsOwn) {
  locale_t own = duplocale(LC_GLOBAL_LOCALE);
  std::setlocale(LC_ALL, "C");
  uselocale(own);
  EXPECT_EQ(run("Clib.rsprintf('%.1f', 1.5)"), "1.5");
  EXPECT_EQ(uselocale(LC_GLOBAL_LOCALE), own);
  freelocale(own);
}

class TimeZone : public Host {
 protected:
  static void setZone(const char* zone) {
    ASSERT_EQ(zone != nullptr ? setenv("TZ", zone, 1) : unsetenv("TZ"), 0);
  }

  void SetUp() override {
    Host::SetUp();
    if (const char* zone = std::getenv("TZ")) {
      original_ = zone;
    }
  }
  void TearDown() override {
    setZone(original_ ? original_->c_str() : nullptr);
    Host::TearDown();
  }

  std::string offset() const { return run("new Date(0).getTimezoneOffset()"); }

 private:
  std::optional<std::string> original_;
};

TEST_F(TimeZone, DateFollowsTheHost) {
  setZone(nullptr);
  const std::string systemOffset = offset();
  run("var old = new Date(0)");
  setZone("AAA-9");
  EXPECT_EQ(run("[old.getHours(), new Date(1970, 0, 1, 9).getTime(), /AAA/.test(old)]"),
            "9,0,true");
  setZone("AAA-3");
  EXPECT_EQ(run("[old.getHours(), Date.parse('Jan 1 1970 03:00')]"), "3,0");
  setZone("");
  EXPECT_EQ(offset(), "0");
  setZone("AAA-1:23");
  EXPECT_EQ(offset(), "-83");
  setZone(nullptr);
  EXPECT_EQ(offset(), systemOffset);
}

TEST_F(TimeZone, DateFollowsAScript) {
  ASSERT_TRUE(LoadLibrary_All(cx));
  AddStandardService_Environment(cx);
  EXPECT_EQ(run("['AAA-9', 'BBB5', 'AAA-9'].map(function (zone) {"
                "  Clib.putenv('TZ', zone); return new Date(0).getHours(); })"),
            "9,19,9");
}

TEST_F(TimeZone, LongSettingsMayDifferOnlyAtTheEnd) {
  const std::string name(200, 'A');
  setZone((name + "-1").c_str());
  EXPECT_EQ(offset(), "-60");
  setZone((name + "-2").c_str());
  EXPECT_EQ(offset(), "-120");
}

TEST_F(TimeZone, AZoneThatTheHostHasBorrowedDoesNotStay) {
  setZone("AAA-1");
  EXPECT_EQ(offset(), "-60");
  setZone("AAA-2");
  tzset();
  setZone("AAA-1");
  EXPECT_EQ(offset(), "-60");
}

}  // namespace
}  // namespace jse::test
