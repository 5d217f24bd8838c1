// Properties that hold for all inputs. RC_PARAMS sets the seed and the number of tries.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <span>
#include <string>
#include <vector>

#include "compiler/compiler.h"
#include "runtime/core/conversions.h"
#include "runtime/embed.h"
#include "support/number_text.h"

namespace jse {
namespace {

// In a form, E stands for an expression, S for a statement and V for a variable. Each loop uses up
// `fuel`, so every program ends.
constexpr auto kVariables = std::to_array<std::string_view>({"a", "b", "c", "g", "o.p", "o[a]"});
constexpr auto kLeaves =
    std::to_array<std::string_view>({"V", "V", "V", "0", "1", "(-1)", "2147483647", "0.5", "'7'",
                                     "''", "null", "true", "(void 0)"});
constexpr auto kExpressions =
    std::to_array<std::string_view>({"(E + E)",     "(E - E)",
                                     "(E * E)",     "(E / E)",
                                     "(E % E)",     "(E << E)",
                                     "(E >>> E)",   "(E & E)",
                                     "(E < E)",     "(E == E)",
                                     "(E !== E)",   "(E && E)",
                                     "(E || E)",    "(E ? E : E)",
                                     "(E, E)",      "(- E)",
                                     "(! E)",       "(typeof E)",
                                     "(V = E)",     "(V -= E)",
                                     "(V++)",       "(--V)",
                                     "note(E, E)",  "[E, E][1]",
                                     "({p: E}).p",  "(function () { return E; })()",
                                     "arguments[0]"});
constexpr auto kSimpleStatements = std::to_array<std::string_view>(
    {"note(E);", "V = E;", "V = E;", "if (E) return E;", "if (E) throw E;"});
constexpr auto kStatements = std::to_array<std::string_view>(
    {"S S", "S S S", "if (E) { S } else { S }", "while (fuel-- > 0 && E) { S }",
     "do { S if (E) continue; S if (E) break; } while (fuel-- > 0);", "for (c in o) { S }",
     "switch (E) { case 0: S case 1: S break; case E: S default: S }", "try { S } catch (b) { S }",
     "try { S } finally { S }", "with (o) { S }"});

// The same choices give the same program, and fewer or smaller ones a simpler one.
class ProgramMaker {
 public:
  explicit ProgramMaker(std::span<const uint16_t> choices) : choices_(choices) {}

  std::string make() {
    return "var g = 3, fuel = 9, notes = [], o = {p: 1, c: 2};"
           "function note(x, y) { notes.push(typeof x, x === 0 ? 1 / x : x); return y; }"
           "function f(a, b) { var c;" +
           expand("S S note(a); note(b); note(c);", kDeepest) +
           "} try { note(f(1, 2)); } catch (e) { note(e); } note(g); note(o.p); notes.join()";
  }

 private:
  static constexpr int kDeepest = 6;

  size_t choose(size_t count) {
    const size_t choice = choices_.empty() ? 0 : choices_.front() % count;
    choices_ = choices_.subspan(choices_.empty() ? 0 : 1);
    return choice;
  }

  std::string expandOneOf(std::span<const std::string_view> forms, int depth) {
    return expand(forms[choose(forms.size())], depth - 1);
  }

  std::string expand(std::string_view form, int depth) {
    std::string text;
    for (const char c : form) {
      if (c == 'V') {
        text += expandOneOf(kVariables, depth);
      } else if (c == 'E') {
        text += depth > 0 && choose(2) != 0 ? expandOneOf(kExpressions, depth)
                                            : expandOneOf(kLeaves, depth);
      } else if (c == 'S') {
        text += depth > 0 && choose(2) != 0 ? expandOneOf(kStatements, depth)
                                            : expandOneOf(kSimpleStatements, depth);
      } else {
        text += c;
      }
    }
    return text;
  }

  std::span<const uint16_t> choices_;
};

std::string anyProgram() {
  constexpr double kLengthScale = 4;
  const auto choice = rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<uint16_t>());
  return ProgramMaker(
             *rc::gen::scale(kLengthScale, rc::gen::container<std::vector<uint16_t>>(choice)))
      .make();
}

compiler::Tokens compile(const std::string& source, tokfmt::Dialect dialect, bool optimize) {
  compiler::Options options;
  options.dialect = dialect;
  options.optimize = optimize;
  options.returnsCompletion = true;
  return std::get<compiler::Tokens>(compiler::compileScript(source, options));
}

std::string resultOf(const compiler::Tokens& tokens) {
  static std::vector<std::byte> heap(size_t{8} << 20);
  Context* cx = createContext(heap);
  std::string_view text;
  const bool hasEnded = attempt(*cx, [&] {
    text = toString(*cx, runTokens(*cx, tokens, TokenStorage::InPlace))->toUtf8(*cx);
  });
  std::string result(text);
  destroyContext(cx);
  RC_ASSERT(hasEnded);
  return result;
}

RC_GTEST_PROP(Compiler, MakesWhatTheVerifierPasses, (bool isScriptEase, bool optimize)) {
  const std::string source = anyProgram();
  RC_LOG(source);
  const auto dialect = isScriptEase ? tokfmt::Dialect::ScriptEase : tokfmt::Dialect::Js;
  RC_ASSERT(!tokfmt::verify(compile(source, dialect, optimize)));
}

RC_GTEST_PROP(Compiler, MeansTheSameOptimisedOrNotInEachDialect, ()) {
  const std::string source = anyProgram();
  RC_LOG(source);
  const std::string expected = resultOf(compile(source, tokfmt::Dialect::Js, false));
  RC_ASSERT(resultOf(compile(source, tokfmt::Dialect::Js, true)) == expected);
  RC_ASSERT(resultOf(compile(source, tokfmt::Dialect::ScriptEase, true)) == expected);
}

RC_GTEST_PROP(Numbers, SurviveTextAndBack, ()) {
  const auto number =
      std::bit_cast<double>(*rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<uint64_t>()));
  RC_PRE(!std::isnan(number));
  NumberBuffer buffer;
  const std::string text(formatNumber(number, buffer));
  RC_ASSERT(parseNumber(std::string_view(text)) == number);
  RC_ASSERT(std::strtod(text.c_str(), nullptr) == number);
}

}  // namespace
}  // namespace jse
