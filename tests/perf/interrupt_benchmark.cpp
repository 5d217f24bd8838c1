// How long a script goes on after jseInterrupt, at worst, in each kind of long work. The argument
// is the length of the strings; arrays have an eighth of that.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <string>
#include <thread>

#include "seall.h"

namespace {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr const char* kData = R"(
    function repeated(text, length) {
      while (text.length < length) text += text;
      text.charAt(0);
      return text.slice(0, length);
    }
    var ascii = repeated('a', N), wide = repeated('\u0416', N), lines = repeated('\n', N);
    var digits = repeated('1', N), quoted = '"' + repeated('\\n', N) + '"';
    var nearMiss = repeated('a', N / 2) + 'ba', list = [], typed = new Float64Array(N / 8);
    for (var i = 0; i < N / 8; i++) list[i] = typed[i] = i * 7919 % 100003;)";

constexpr auto kWork = std::to_array<const char*>({
    "i++",
    "(function f(n) { return n && f(n - 1) + f(n - 1); })(99)",
    "/(a*)*[bc]/.test(ascii.slice(0, 99))",
    "/a*b/.test(ascii)",
    "ascii.replace(/a/g, 'b')",
    "ascii.match(/a/g)",
    "ascii.indexOf(nearMiss)",
    "ascii.lastIndexOf(nearMiss)",
    "ascii.split('')",
    "ascii.toUpperCase()",
    "wide.toLowerCase()",
    "wide.localeCompare(wide)",
    "(ascii + wide).charAt(0)",
    "lines.trim()",
    "encodeURI(wide)",
    "unescape(ascii)",
    "Number(digits)",
    "parseInt(digits, 7)",
    "Date.parse(lines)",
    "JSON.stringify(lines)",
    "JSON.stringify(list)",
    "JSON.parse(quoted)",
    "list.slice().sort()",
    "list.join()",
    "list.concat(list).reverse()",
    "Object.keys(list)",
    "Object.freeze(list.slice())",
    "for (var key in typed) break",
    "new Int32Array(typed).sort()",
    "new RegExp(ascii.slice(0, N / 32))",
    "eval(repeated('i++;', N / 32))",
});

double delayOfInterrupt(jseContext context, const std::string& source, Milliseconds after) {
  Clock::time_point asked;
  std::thread interrupter([&] {
    std::this_thread::sleep_for(after);
    asked = Clock::now();
    jseInterrupt(context);
  });
  jseInterpret(context, nullptr, source.c_str(), nullptr, jseNewNone, 0, nullptr, nullptr);
  const Clock::time_point ended = Clock::now();
  interrupter.join();
  return Milliseconds(ended - asked).count();
}

}  // namespace

int main(int argc, char** argv) {
  jseInitializeEngine();
  jseExternalLinkParameters parameters{};
  parameters.PrintErrorFunc = [](jseContext /*context*/, const jsechar* /*message*/) {};
  jseContext context = jseInitializeExternalLink(nullptr, &parameters, nullptr, nullptr);
  jseSetDialect(context, jseDialectJavaScript);
  jseEnableJit(context, JSE_JIT_BACKGROUND);
  const std::string data = std::string("var N = ") + (argc > 1 ? argv[1] : "1 << 24") + ";" + kData;
  if (!jseInterpret(context, nullptr, data.c_str(), nullptr, jseNewNone, 0, nullptr, nullptr)) {
    std::fputs("the data could not be made\n", stderr);
    return 1;
  }
  for (const char* work : kWork) {
    const std::string source = std::string("for (;;) try { ") + work + " } catch (error) {}";
    double worst = 0;
    for (const int after : {20, 70, 190}) {
      worst = std::max(worst, delayOfInterrupt(context, source, Milliseconds(after)));
    }
    std::printf("%8.1f ms  %s\n", worst, work);
  }
  jseTerminateExternalLink(context);
  jseTerminateEngine();
  return 0;
}
