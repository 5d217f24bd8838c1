#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <list>
#include <string>
#include <utility>
#include <vector>

#include "seall.h"

namespace jse::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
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

  // The same, but an error is printed.
  bool succeeds(const char* source, jseNewContextSettings settings = jseNewNone) const {
    return jseInterpret(cx, nullptr, source, nullptr, settings, 0, nullptr, nullptr) != False;
  }

  std::string runWith(jseNewContextSettings settings, const char* source,
                      jseInterpretMethod method = 0) const {
    jseVariable result = nullptr;
    jseInterpret(cx, nullptr, source, nullptr, settings, JSE_INTERPRET_TRAP_ERRORS | method,
                 nullptr, &result);
    return takeText(result);
  }

  // Makes `body` a wrapper function of the object, or a global one.
  jseVariable define(const char* name, std::function<void()> body,
                     jseFuncAttributes attributes = jseFunc_Secure, jseVariable object = nullptr) {
    const auto runBody = [](jseContext context) {
      (*static_cast<std::function<void()>*>(jseLibraryData(context)))();
    };
    return jseMemberWrapperFunction(cx, object, name, runBody, 0, -1, jseDontEnum, attributes,
                                    &bodies_.emplace_back(std::move(body)));
  }

  // Scripts can then add to `events` with note(value).
  void defineNote() {
    define("note", [this] { events.push_back(textOf(jseFuncVar(cx, 0))); });
  }

  // Tests leave their variables to the context's end, which a debug build reports.
  void end() {
    EXPECT_EQ(takeApiError(), "");
    jseTerminateExternalLink(cx);
    cx = nullptr;
    EXPECT_THAT(takeApiError(), testing::AnyOf("", HasSubstr("leaked")));
  }

  // Starts again in a block, which is then the heap.
  void moveToBlock(size_t size) {
    const jseExternalLinkParameters link = parameters();
    end();
    block_.resize(size);
    cx = jseInitializeExternalLinkInBlock(block_.data(), size, this, &link, "global");
    ASSERT_NE(cx, nullptr);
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
      end();
    }
    EXPECT_EQ(takeApiError(), "");
    jseTerminateEngine();
  }

 private:
  std::list<std::function<void()>> bodies_;
  std::vector<char> block_;
};

}  // namespace jse::test
