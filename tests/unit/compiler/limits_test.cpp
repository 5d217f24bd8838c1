#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <pthread.h>

#include "support/sanitizer.h"
#include "tests/unit/compiler/compile_helpers.h"

namespace jse::compiler {
namespace {

using testing::HasSubstr;

constexpr int kMany = 100000;

// `pattern` many times over, with its number in place of each '#'.
std::string repeat(std::string_view pattern, int count = kMany) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    for (const char c : pattern) {
      text += c == '#' ? std::to_string(i) : std::string(1, c);
    }
  }
  return text;
}

std::string errorOnSmallStack(const std::string& source,
                              tokfmt::Dialect dialect = tokfmt::Dialect::Js) {
  constexpr size_t kStackSize = sanitizer::kHasUsualFrames ? size_t{256} << 10 : size_t{4} << 20;
  struct Task {
    const std::string& source;
    Options options;
    Result result;
  } task{source, testOptions(), {}};
  task.options.dialect = dialect;
  const auto run = [](void* argument) -> void* {
    auto& started = *static_cast<Task*>(argument);
    started.result = compileScript(started.source, started.options);
    return nullptr;
  };

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackSize);
  pthread_t thread{};
  if (pthread_create(&thread, &attributes, run, &task) == 0) {
    pthread_join(thread, nullptr);
  }
  pthread_attr_destroy(&attributes);
  return errorOf(task.result);
}

TEST(Limits, LongCodeIsNotDeepCode) {
  for (const std::string& body : {
           repeat("a = b.p#(a);"),
           "return [" + repeat("a + #,") + "]",
           "return {" + repeat("p#: a(),") + "}",
           "switch (a) {" + repeat("case #: b(); break;") + "}",
           repeat("if (a == #) b(); else ") + ";",
           "return " + repeat("a == # ? b :") + "0",
           "return a" + repeat("+ b"),
           "return ''" + repeat("+ 's#'"),
           "return a" + repeat("|| b()"),
           "return a" + repeat(".b(#)[b]()"),
           repeat("var v# = a(); if (v#) b++;") + "return 0" + repeat("+ v#"),
       }) {
    EXPECT_EQ(errorOnSmallStack("function f(a, b) {" + body + "}"), "no error")
        << body.substr(0, 40);
  }
}

void expectNestingToBeRefused(tokfmt::Dialect dialect) {
  const std::vector<std::pair<std::string_view, std::string_view>> shapes = {
      {"(", ")"},
      {"[", "]"},
      {"({a:", "})"},
      {"a.b(", ")"},
      {"a[", "]"},
      {"!", ""},
      {"new ", ""},
      {"a[b] += ", ""},
      {"a ? ", ": b"},
      {"a * b + (", ")"},
      {"{", "}"},
      {"if (a)", ""},
      {"l#:", ""},
      {"for (var a in b)", ""},
      {"switch (a) { case 1:", "}"},
      {"try {", "} catch (e) {} finally {}"},
      {"function f() {", "}"},
      {"a(function () { return ", "})"},
  };
  for (const auto& [open, close] : shapes) {
    // The search ends at the deepest that is allowed, which takes the most stack.
    int allowed = 0;
    int refused = 2000;
    while (refused - allowed > 1) {
      const int depth = (allowed + refused) / 2;
      const std::string error =
          errorOnSmallStack(repeat(open, depth) + "a" + repeat(close, depth), dialect);
      if (error == "no error") {
        allowed = depth;
      } else {
        ASSERT_THAT(error, HasSubstr("nested too deeply")) << open;
        refused = depth;
      }
    }
    EXPECT_GE(allowed, 80) << open;
    EXPECT_LT(allowed, 1000) << open;
  }
}

TEST(Limits, DeepNestingIsAnErrorBeforeTheStackOverflows) {
  expectNestingToBeRefused(tokfmt::Dialect::Js);
  expectNestingToBeRefused(tokfmt::Dialect::ScriptEase);
}

TEST(Limits, OfTheFormatAreClearErrors) {
  EXPECT_THAT(errorOf("function f(a) { a(" + repeat("a,", 65535) + "a) }"),
              HasSubstr("too many arguments in one call (the limit is 65535)"));
  EXPECT_THAT(errorOf("function f(" + repeat("p#,", 65535) + "a) {}"),
              HasSubstr("too many parameters, live values and scopes"));
  EXPECT_THAT(errorOf(repeat("with (a)", 300) + "a(function () { b })"),
              HasSubstr("too many scopes"));
}

}  // namespace
}  // namespace jse::compiler
