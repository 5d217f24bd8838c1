#pragma once

// The tests that include this are a host with JSE_UNICODE, and so cannot include host.h.
#undef JSE_BUILDING_ENGINE
#define JSE_UNICODE 1

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <list>
#include <string>
#include <vector>

#include "seall.h"

namespace jse::test::wide {

using testing::ElementsAre;
using testing::IsEmpty;
using Text = std::u16string;

MATCHER_P(hasPart, part, "") {
  return arg.find(part) != Text::npos;
}

// A context whose printed errors are kept. A test fails if it leaves an API error untaken.
class WideHost : public testing::Test {
 public:
  static WideHost& of(jseContext context) {
    return *static_cast<WideHost*>(jseGetLinkData(context));
  }

  static Text takeApiError() {
    Text error = jseGetLastApiError();
    jseClearApiError();
    return error;
  }

  jseExternalLinkParameters& parameters() const { return *jseGetExternalLinkParameters(cx); }

  Text textOf(jseVariable variable) const {
    jseVariable string = jseCreateConvertedVariable(cx, variable, jseToString);
    ulong length = 0;
    const jsechar* data = jseGetString(cx, string, &length);
    Text text(data != nullptr ? data : u"", length);
    jseDestroyVariable(cx, string);
    return text;
  }

  // The result, or the error.
  jseVariable evaluate(const jsechar* source, const jsechar* file = nullptr) const {
    jseVariable result = nullptr;
    jseInterpret(cx, file, source, nullptr, jseNewNone, JSE_INTERPRET_TRAP_ERRORS, nullptr,
                 &result);
    return result;
  }

  Text run(const jsechar* source, const jsechar* file = nullptr) const {
    jseVariable result = evaluate(source, file);
    Text text = textOf(result);
    jseDestroyVariable(cx, result);
    return text;
  }

  void define(const jsechar* name, std::function<void()> body) {
    const auto runBody = [](jseContext context) {
      (*static_cast<std::function<void()>*>(GetLibraryData(context)))();
    };
    jseMemberWrapperFunction(cx, nullptr, name, runBody, 0, -1, jseDontEnum, jseFunc_Secure,
                             &bodies_.emplace_back(std::move(body)));
  }

  // Tests leave their variables to the context's end, which a debug build reports.
  void end() {
    EXPECT_EQ(takeApiError(), u"");
    jseTerminateExternalLink(cx);
    cx = nullptr;
    EXPECT_THAT(takeApiError(), testing::AnyOf(IsEmpty(), hasPart(u"leaked")));
  }

  // Starts again in a block, which is then the heap.
  void moveToBlock(size_t size) {
    const jseExternalLinkParameters link = parameters();
    end();
    block_.resize(size);
    cx = jseInitializeExternalLinkInBlock(block_.data(), size, this, &link, u"wëlt");
    ASSERT_NE(cx, nullptr);
  }

  jseContext cx = nullptr;
  std::vector<Text> printed;
  std::vector<Text> events;

 protected:
  void SetUp() override {
    jseInitializeEngine();
    jseExternalLinkParameters link{};
    link.PrintErrorFunc = [](jseContext context, const jsechar* message) {
      of(context).printed.emplace_back(message);
    };
    cx = jseInitializeExternalLink(this, &link, u"wëlt", nullptr);
    ASSERT_NE(cx, nullptr);
  }

  void TearDown() override {
    if (cx != nullptr) {
      end();
    }
    jseTerminateEngine();
  }

 private:
  std::list<std::function<void()>> bodies_;
  std::vector<char> block_;
};

}  // namespace jse::test::wide
