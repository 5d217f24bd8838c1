#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "jse/jsepp.hpp"

namespace {

using jsepp::Value;
using std::string;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

string errorOf(const std::function<void()>& body) {
  try {
    body();
  } catch (const jsepp::Error& error) {
    return error.what();
  }
  return "no error";
}

int negate(int number) {
  return -number;
}

// A test fails if the layer prints an error, leaks a handle or leaves an API error.
class Cpp : public testing::Test {
 protected:
  static jseExternalLinkParameters strictParameters() {
    jseExternalLinkParameters link{};
    link.options = jseOptReportLeaks;
    link.PrintErrorFunc = [](jseContext, const char* message) { ADD_FAILURE() << message; };
    return link;
  }

  void TearDown() override {
    context = jsepp::Context();
    EXPECT_STREQ(jseGetLastApiError(), "");
  }

  string run(const string& source) const { return context.eval(source).as<string>(); }

  jsepp::Context context{strictParameters()};
};

TEST_F(Cpp, ConvertsFromScripts) {
  EXPECT_EQ(context.eval("'4' + '2.9'").as<int>(), 42);
  EXPECT_EQ(context.eval("({valueOf: function () { return 0.5; }})").as<double>(), 0.5);
  EXPECT_FALSE(context.eval("''").as<bool>());
  EXPECT_EQ(run("'é\\0' + 1"), string("é\0001", 4));
  EXPECT_EQ(context.eval("null").as<std::optional<int>>(), std::nullopt);
  EXPECT_THAT(context.eval("[1, '2']").as<std::vector<long>>(), ElementsAre(1, 2));
  EXPECT_EQ(context.eval("[]").type(), jseTypeObject);
  for (const char* source : {"256", "-1", "NaN"}) {
    EXPECT_THAT(errorOf([&] { context.eval(source).as<uint8_t>(); }), StartsWith("RangeError"));
  }
}

TEST_F(Cpp, ConvertsToScripts) {
  const Value show =
      context.eval("(function () { return JSON.stringify([].slice.call(arguments)); })");
  const Value text = show(1, 2.5, true, "a", string("b"), nullptr, std::optional<int>(3),
                          std::vector<bool>{false}, context.object());
  EXPECT_EQ(text.as<string>(), R"([1,2.5,true,"a","b",null,3,[false],{}])");
}

TEST_F(Cpp, ReadsWritesAndCallsMembers) {
  const Value point = context
                          .eval(
                              "function Point(x) { this.x = x; }"
                              "Point.prototype.plus = function (n) { return this.x + n; }; Point")
                          .construct(3);
  EXPECT_EQ(point["x"].as<int>(), 3);
  EXPECT_EQ(point["missing"].type(), jseTypeUndefined);
  EXPECT_TRUE(point["plus"].isFunction());
  point.set("x", 4);
  EXPECT_EQ(point.callMethod("plus", 1).as<int>(), 5);
  EXPECT_EQ(context.value("abc").callMethod("toUpperCase")[1].as<string>(), "B");
  context.global().set("p", point);
  EXPECT_EQ(run("p.x"), "4");
}

TEST_F(Cpp, AValueIsNotChangedByAFunctionThatTakesReferences) {
  const Value one = context.value(1);
  context.eval("function set(&x) { x = 2; } set")(one);
  EXPECT_EQ(one.as<int>(), 1);
}

TEST_F(Cpp, BindsLambdas) {
  context.bind("repeat", [](const string& text, std::optional<int> count) {
    return std::vector<string>(count.value_or(2), text);
  });
  context.bind("count", [calls = 0]() mutable { return ++calls; });
  context.bind("negate", negate);
  context.bind("nothing", [] {});
  context.bind("twice", [](const Value& function, int start) { return function(function(start)); });
  EXPECT_EQ(run("[repeat(1), repeat('a', '3', 'extra')].join(' ')"), "1,1 a,a,a");
  EXPECT_EQ(run("[count(), count(), typeof nothing(), twice(negate, 5)]"), "1,2,undefined,5");
  EXPECT_THAT(errorOf([&] { run("repeat()"); }), HasSubstr("Too few arguments for repeat"));
  EXPECT_EQ(run("try { negate('x'); } catch (e) { e.name }"), "RangeError");
  EXPECT_EQ(context.eval("[1, 2]").callMethod("map", [](int n) { return n * n; }).as<string>(),
            "1,4");
}

TEST_F(Cpp, ScriptErrorsAreExceptions) {
  EXPECT_THAT(errorOf([&] { run("("); }), StartsWith("SyntaxError"));
  EXPECT_THAT(errorOf([&] { context.evalFile("missing.jse"); }), HasSubstr("Cannot read"));
  EXPECT_THAT(errorOf([&] { context.eval("null")["p"]; }), StartsWith("TypeError"));
  EXPECT_THAT(errorOf([&] { context.value(1)(); }), HasSubstr("not a function"));
  const Value touchy = context.eval(
      "({get p() { throw 'get'; }, set p(v) { throw 'set'; }, toString: function () { throw this; "
      "}})");
  EXPECT_EQ(errorOf([&] { touchy["p"]; }), "get");
  EXPECT_EQ(errorOf([&] { touchy.set("p", 1); }), "set");
  EXPECT_THAT(errorOf([&] { touchy.as<string>(); }), HasSubstr("cannot be made a string"));
}

TEST_F(Cpp, ExceptionsAreScriptErrors) {
  context.bind("fail", [] { throw std::runtime_error("!TypeError 100%"); });
  context.bind("odd", [] { throw 1; });
  context.bind("relay", [](const Value& function) { function(); });
  context.bind("attempt", [](const Value& object) { return errorOf([&] { object["p"]; }); });
  EXPECT_EQ(run("try { fail(); } catch (e) { e.message }"), "!TypeError 100%");
  EXPECT_EQ(errorOf([&] { run("odd()"); }), "Error: An unknown C++ exception");
  EXPECT_EQ(run("var o = {}; try { relay(function () { throw o; }); } catch (e) { e === o }"),
            "true");
  EXPECT_EQ(run("attempt({get p() { throw 'caught in C++'; }})"), "caught in C++");
}

TEST_F(Cpp, AnInterruptPassesThroughALambda) {
  context.bind("stop", [&] { jseInterrupt(context.handle()); });
  context.bind("relay", [](const Value& function) { function(); });
  EXPECT_THAT(errorOf([&] { run("try { relay(function () { for (stop();;); }); } catch (e) {}"); }),
              HasSubstr("nterrupted"));
  EXPECT_EQ(run("1"), "1");
}

TEST_F(Cpp, ValuesMayOutliveTheirContext) {
  Value kept;
  EXPECT_THAT(errorOf([&] { kept.type(); }), HasSubstr("empty"));
  const auto destroyed = std::make_shared<int>(0);
  const string error = errorOf([&] {
    const jsepp::Context brief(strictParameters());
    kept = brief.object();
    brief.bind("note", [destroyed, kept] { ++*destroyed; });
    EXPECT_THAT(errorOf([&] { context.global().set("p", kept); }),
                HasSubstr("not of this context"));
    brief.eval("var o = {}; o._delete = note; throw 'out'");
  });
  EXPECT_EQ(error, "out");
  EXPECT_EQ(*destroyed, 1);
  EXPECT_EQ(destroyed.use_count(), 1);
  EXPECT_THAT(errorOf([&] { kept.as<bool>(); }), HasSubstr("has ended"));
}

TEST_F(Cpp, RunsTokensInABlock) {
  uint length = 0;
  void* tokens = jseCreateCodeTokenBuffer(context.handle(), "6 * 7", False, &length);
  std::vector<char> block(size_t{64} << 10);
  EXPECT_THAT(errorOf([&] { jsepp::Context(block.data(), 10); }), HasSubstr("out of memory"));
  const jsepp::Context small(block.data(), block.size());
  EXPECT_EQ(small.evalTokens(tokens, length).as<int>(), 42);
  EXPECT_THAT(errorOf([&] { small.value(string(100'000, 'x')); }), HasSubstr("Out of memory"));
  EXPECT_TRUE(small.copy(jseGlobalObject(small.handle()))["Array"].isFunction());
  jseDestroyCodeTokenBuffer(nullptr, tokens);
}

}  // namespace
