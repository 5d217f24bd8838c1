// The fuzz targets. `--target=NAME` chooses one; libFuzzer ignores an option with two dashes.

#include "tests/fuzz/targets.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"
#include "tests/fuzz/jit.h"
#include "tests/fuzz/sandbox.h"
#include "tests/fuzz/wml.h"
#include "tokfmt/checksum.h"
#include "tokfmt/disassembler.h"
#include "tokfmt/verifier.h"

namespace jse::fuzz {
namespace {

// Whatever the compiler makes must pass the verifier, and then run.
void compileAndRun(std::string_view source, tokfmt::Dialect dialect) {
  compiler::Options options;
  options.dialect = dialect;
  options.keepSource = true;
  const compiler::Result result = compiler::compileScript(source, options);
  const auto* tokens = std::get_if<compiler::Tokens>(&result);
  if (tokens == nullptr) {
    std::get<compiler::Diagnostic>(result).render();
    return;
  }
  if (const std::optional<tokfmt::Refusal> refusal = tokfmt::verify(*tokens)) {
    std::fprintf(stderr, "the compiler's tokens were refused: %s\n", refusal->message.data());
    std::abort();
  }
  runInSandbox(*tokens);
}

void fuzzJs(std::string_view input) {
  compileAndRun(input, tokfmt::Dialect::Js);
}

void fuzzScriptEase(std::string_view input) {
  compileAndRun(input, tokfmt::Dialect::ScriptEase);
}

void fuzzCmm(std::string_view input) {
  compileAndRun(input, tokfmt::Dialect::Cmm);
}

void storeWord(std::vector<uint8_t>& file, size_t offset, uint32_t word) {
  for (size_t i = 0; i < sizeof word; i++) {
    file[offset + i] = static_cast<uint8_t>(word >> (8 * i));
  }
}

// The length and the checksum are mended, or hardly any input would get further.
template <Jit Mode>
void fuzzTokens(std::string_view input) {
  std::vector<uint8_t> file(input.begin(), input.end());
  if (file.size() >= tokfmt::kHeaderSize) {
    storeWord(file, tokfmt::kLengthOffset, static_cast<uint32_t>(file.size()));
    storeWord(file, tokfmt::kChecksumOffset, tokfmt::checksumOf(file));
  }
  if (!tokfmt::verify(file)) {
    tokfmt::disassemble(tokfmt::TokenFile(file.data()));
    runInSandbox(file, {}, Mode);
  }
}

// The script finds the lines of the input in `lines`.
void runDriver(tokfmt::Dialect dialect, std::string_view body, std::string_view input) {
  static const compiler::Tokens kTokens = [&] {
    compiler::Options options;
    options.dialect = dialect;
    const std::string start = R"(
        var lines = input.split("\n");
        function attempt(action) { try { action(); } catch (error) {} })";
    return std::get<compiler::Tokens>(compiler::compileScript(start + std::string(body), options));
  }();
  runInSandbox(kTokens, input);
}

void fuzzRegExp(std::string_view input) {
  runDriver(tokfmt::Dialect::Js, R"(
      var pattern = new RegExp(lines[0], lines[1]), subject = lines.slice(3).join("\n");
      pattern.exec(subject);
      pattern.exec(subject + "\u0100");
      subject.match(pattern);
      subject.split(pattern);
      subject.replace(pattern, lines[2]);
      new RegExp(pattern.source, lines[1]);)",
            input);
}

void fuzzJson(std::string_view input) {
  runDriver(tokfmt::Dialect::Js, R"(
      var text = JSON.stringify(JSON.parse(input, function (key, value) { return value; }));
      require(JSON.stringify(JSON.parse(JSON.stringify(JSON.parse(text), null, 2))) === text);)",
            input);
}

void fuzzFormats(std::string_view input) {
  runDriver(tokfmt::Dialect::ScriptEase, R"(
      var format = lines[0], text = lines[1], number = Number(lines[2]), a, b, c;
      attempt(function () { Clib.sprintf(a, format, number, text, -1, 1e300, ToBuffer(text)); });
      attempt(function () { Clib.rsprintf(format, text, number, {}, NaN); });
      attempt(function () { Clib.sscanf(text, format, a, b, c); });
      attempt(function () { Clib.strftime(a, format, Clib.gmtime(number)); });
      attempt(function () { Clib.strtol(text, a, number); Clib.strtod(text, b); });)",
            input);
}

// The input is all that the peer sends. Three calls wait for its replies, and serve its requests.
void fuzzDsp(std::string_view input) {
  runDriver(tokfmt::Dialect::ScriptEase, R"(
      var conn = new DSP(function () {}), position = 0, o = {a: [1]};
      function f(g) { return g(o, f); }
      conn.dspSend = function (link, buffer) { return buffer.length; };
      conn.dspReceive = function (link, buffer, length) {
        var count = Math.min(length, inputBytes.length - position);
        for (var i = 0; i < count; i++) buffer[i] = inputBytes[position++];
        return count || -1;
      };
      for (var i = 0; i < 3; i++) attempt(function () { "" + conn.f(o, f).x; });
      while (conn.dspService());)",
            input);
}

struct Target {
  std::string_view option;
  void (*run)(std::string_view input);
};

constexpr auto kTargets = std::to_array<Target>({{"--target=js", fuzzJs},
                                                 {"--target=scriptease", fuzzScriptEase},
                                                 {"--target=cmm", fuzzCmm},
#if JSE_FUZZ_JIT
                                                 {"--target=jit", fuzzJit},
#endif
#if JSE_FUZZ_WML
                                                 {"--target=wml", fuzzWmlSource},
                                                 {"--target=wml-bytecode", fuzzWmlBytecode},
#endif
                                                 {"--target=tokens", fuzzTokens<Jit::Off>},
                                                 {"--target=tokens-jit", fuzzTokens<Jit::Eager>},
                                                 {"--target=regexp", fuzzRegExp},
                                                 {"--target=json", fuzzJson},
                                                 {"--target=formats", fuzzFormats},
                                                 {"--target=dsp", fuzzDsp}});

const Target* chosen = nullptr;

}  // namespace
}  // namespace jse::fuzz

int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  using namespace jse::fuzz;
  chosen = std::ranges::find(kTargets, *argc > 1 ? (*argv)[1] : "", &Target::option);
  if (chosen == kTargets.end()) {
    std::fputs("the first argument must be --target=NAME, for a folder of the corpus\n", stderr);
    std::_Exit(2);
  }
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  jse::fuzz::chosen->run({reinterpret_cast<const char*>(data), size});
  return 0;
}
