#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "seall.h"

namespace jse::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

// A context whose printed errors are kept. A test fails if it leaves an API error untaken.
class Host : public testing::Test {
 public:
  static Host& of(jseContext context) { return *static_cast<Host*>(jseGetLinkData(context)); }

  static std::string takeApiError() {
    std::string error = jseGetLastApiError();
    jseClearApiError();
    return error;
  }

  jseExternalLinkParameters& parameters() const { return *jseGetExternalLinkParameters(cx); }

  void add(const jseFunctionDescription* table) const {
    jseAddLibrary(cx, nullptr, table, nullptr, nullptr, nullptr);
  }

  std::string textOf(jseVariable variable) const {
    jseVariable string = jseCreateConvertedVariable(cx, variable, jseToString);
    ulong length = 0;
    const char* data = jseGetString(cx, string, &length);
    std::string text(data != nullptr ? data : "", length);
    jseDestroyVariable(cx, string);
    return text;
  }

  std::string takeText(jseVariable variable) const {
    std::string text = textOf(variable);
    jseDestroyVariable(cx, variable);
    return text;
  }

  // The result, or the error.
  jseVariable evaluate(const char* source, jseInterpretMethod method = 0) const {
    jseVariable result = nullptr;
    jseInterpret(cx, nullptr, source, nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERRORS | method,
                 nullptr, &result);
    return result;
  }

  std::string run(const char* source, jseInterpretMethod method = 0) const {
    return takeText(evaluate(source, method));
  }

  jseContext cx = nullptr;
  std::vector<std::string> printed;
  std::vector<std::string> events;

 protected:
  void SetUp() override {
    ASSERT_EQ(jseInitializeEngine(), JSE_ENGINE_VERSION_ID);
    jseExternalLinkParameters link{};
    link.PrintErrorFunc = [](jseContext context, const char* message) {
      of(context).printed.emplace_back(message);
    };
    cx = jseInitializeExternalLink(this, &link, "global", nullptr);
    ASSERT_NE(cx, nullptr);
  }

  void TearDown() override {
    if (cx != nullptr) {
      jseTerminateExternalLink(cx);
    }
    EXPECT_EQ(takeApiError(), "");
    jseTerminateEngine();
  }
};

}  // namespace jse::test
