#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

constexpr std::string_view kProgram =
    "function f(a) {\n"
    "  var b = a.first.second(1);\n"
    "  throw new Error(b);\n"
    "}\n"
    "f({x: [1, 'two'], y: /z/});\n";

TEST(Output, DoesNotDependOnWhereTheSourceIs) {
  Options elsewhere = testOptions();
  elsewhere.displayName = "another/folder/test.js";
  EXPECT_EQ(compiled(kProgram), compiled(kProgram, elsewhere));
}

TEST(Output, DoesNotDependOnLineEndsOrAByteOrderMark) {
  std::string windows = "\xEF\xBB\xBF";
  for (const char c : kProgram) {
    windows += c == '\n' ? std::string("\r\n") : std::string(1, c);
  }
  EXPECT_EQ(compiled(windows), compiled(kProgram));
}

TEST(Output, HasThePlacesThatAStackTraceShows) {
  const std::string listing = listingOf(compiled(kProgram));
  EXPECT_THAT(listing, ContainsRegex("GetProp [^\n]*stored.js:2:13"));
  EXPECT_THAT(listing, ContainsRegex("CallProp [^\n]*stored.js:2:19"));
  EXPECT_THAT(listing, ContainsRegex("New [^\n]*stored.js:3:9"));
  EXPECT_THAT(listing, ContainsRegex("Throw [^\n]*stored.js:3:3"));
}

TEST(Output, HasNoFileNameWhenStripped) {
  Options options = testOptions();
  options.strip = true;
  const Tokens tokens = compiled(kProgram, options);
  EXPECT_THAT(std::string(tokens.begin(), tokens.end()), Not(HasSubstr("stored.js")));
}

TEST(Output, IsValidWhateverTheFileIsCalled) {
  Options options = testOptions();
  options.storedName = "caf\xE9.js";
  const Tokens tokens = compiled("a", options);
  EXPECT_THAT(std::string(tokens.begin(), tokens.end()), HasSubstr("caf\uFFFD.js"));
}

TEST(Output, KeepsTheTextOfFunctionsOnRequest) {
  Options options = testOptions();
  options.keepSource = true;
  const Tokens tokens = compiled("é = { get b() { /* c */ } }", options);
  EXPECT_EQ(tokfmt::TokenFile(tokens.data()).sourceText(tokfmt::FunctionIndex{1}),
            "get b() { /* c */ }");
}

}  // namespace
}  // namespace jse::compiler
