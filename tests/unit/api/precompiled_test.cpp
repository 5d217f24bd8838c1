// What `sec compile` makes, beside its source.

#include <filesystem>
#include <fstream>
#include <iterator>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

class Precompiled : public Host {
 protected:
  std::string interpreted(const char* file, const char* tokens, jseInterpretMethod method) const {
    jseVariable result = nullptr;
    EXPECT_TRUE(jseInterpret(cx, file, nullptr, tokens, jseNewNone, method, nullptr, &result));
    return takeText(result);
  }

  std::string stepped(const char* file, const char* tokens, jseInterpretMethod method) const {
    jseContext script =
        jseInterpInit(cx, file, nullptr, tokens, jseNewNone, method, nullptr, nullptr);
    while (script != nullptr) {
      script = jseInterpExec(script);
    }
    return takeText(jseInterpTerm(cx, False));
  }

  void expectValue(const char* value, std::filesystem::path name,
                   jseInterpretMethod method = 0) const {
    SCOPED_TRACE(name);
    const std::filesystem::path source = JSE_TEST_SCRIPT_FOLDER / name;
    const std::filesystem::path compiled = JSE_TEST_TOKEN_FOLDER / name.replace_extension(".jsb");
    std::ifstream file(compiled, std::ios::binary);
    const std::string tokens(std::istreambuf_iterator<char>(file), {});
    EXPECT_EQ(interpreted(compiled.c_str(), nullptr, method), value);
    EXPECT_EQ(interpreted(source.c_str(), nullptr, method), value);
    EXPECT_EQ(interpreted(nullptr, tokens.data(), method), value);
    EXPECT_EQ(stepped(source.c_str(), nullptr, method), value);
    EXPECT_EQ(stepped(nullptr, tokens.data(), method), value);

    jseVariable result = nullptr;
    EXPECT_TRUE(jseInterpretTokens(cx, tokens.data(), tokens.size(), jseNewNone, method, &result));
    EXPECT_EQ(takeText(result), value);
  }
};

TEST_F(Precompiled, TokensGiveTheValueThatTheirSourceDoes) {
  expectValue("42", "product.js");
  expectValue("10", "loop.jse");
  expectValue("top level", "with_main.jse");
  expectValue("main got 0", "with_main.jse", JSE_INTERPRET_CALL_MAIN);
}

// `child()` runs some code among its caller's variables, as source or as tokens.
class AmongLocals : public Host {
 protected:
  void expectValue(const char* value, const char* parent, const char* child) {
    for (const bool isPrecompiled : {false, true}) {
      SCOPED_TRACE(testing::Message() << child << (isPrecompiled ? " as tokens" : " as source"));
      uint size = 0;
      void* tokens = jseCreateCodeTokenBuffer(cx, child, False, &size);
      define("child", [&] {
        jseVariable result = nullptr;
        jseInterpret(cx, nullptr, isPrecompiled ? nullptr : child, isPrecompiled ? tokens : nullptr,
                     jseNewNone, 0, jsePreviousContext(cx), &result);
        jseReturnVar(cx, result, jseRetTempVar);
      });
      EXPECT_EQ(run(parent), value);
      jseDestroyCodeTokenBuffer(cx, tokens);
      end();
      SetUp();
    }
  }
};

TEST_F(AmongLocals, ReadsAndWritesThem) {
  expectValue("7,30", "var a = 0; function f(a) { var b = 4; return [child(), b]; } f(3)",
              "b = a * 10; a + 4");
  expectValue("5,2",
              "function f() { var n = 1; return function () { return [child(), n]; }; } f()()",
              "function g() { n++; return 5; } g()");
  expectValue("number,1", "function f() { var n = 1; return [child(), n]; } f()",
              "delete n; typeof n");
}

TEST_F(AmongLocals, SeesWithObjectsAndThis) {
  expectValue("with,local,own",
              "var o = {tag: 'own', f: function () { var a = 'local', b = a; "
              "with ({a: 'with', m: function () { return this.a; }}) return child(); }}; o.f()",
              "[m(), b, this.tag]");
  expectValue("true", "function f() { var g = function () { return this; }; return child(); } f()",
              "g() === global");
}

TEST_F(AmongLocals, DeclaresGlobalsUnlessTheFunctionUsesEval) {
  const char* child = "var a = 2, b = 3; function g() {}";
  expectValue("2,undefined,undefined,3,function",
              "function f() { var a = 1, g; child(); return [a, typeof g]; } "
              "[f(), typeof a, b, typeof g]",
              child);
  expectValue("2,3,function,undefined,undefined",
              "function f() { var a = 1, g; eval(''); child(); return [a, b, typeof g]; } "
              "[f(), typeof b, typeof g]",
              child);
}

TEST_F(AmongLocals, ItsFunctionsKeepThem) {
  expectValue("1001",
              "function f() { var n = 0; child(); } f(); "
              "for (var i = 0; i < 1000; i++) next(); next()",
              "function next() { return (function () { return ++n; })(); }");
}

}  // namespace
}  // namespace jse::test
