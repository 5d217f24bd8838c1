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

}  // namespace
}  // namespace jse::test
