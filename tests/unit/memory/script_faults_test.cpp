// Fails each allocation of the compiler, the interpreter and the libraries.

#include <gtest/gtest.h>

#include <ostream>
#include <string>

#include "tests/unit/memory/faulty_host.h"

namespace jse::test {
namespace {

struct Script {
  const char* name;
  jseDialect dialect;
  const char* source;
  const char* notes;
};

std::ostream& operator<<(std::ostream& out, const Script& script) {
  return out << script.name;
}

constexpr auto kScripts = std::to_array<Script>({
    {"Functions", jseDialectJavaScript, R"(
      function Point(x) { this.x = x; }
      Point.prototype = { get twice() { return 2 * this.x; } };
      function adder(n) { return function () { return n += arguments[0]; }; }
      function deep(n) { return n ? 1 + deep(n - 1) : 0; }
      var add = adder(1), out = [];
      for (var i = 0; i < 3; i++) out.push(add(new Point(i).twice));
      try { null.x; } catch (e) { if (e instanceof RangeError) throw e; out.push(e.stack.slice(0, 9)); }
      with ({ w: 5 }) out.push(add.bind(null, w)(), deep(60), eval("w + 1"), Function("return 8")());
      out.join())",
     "1,3,7,TypeError,12,60,6,8;"},
    {"Objects", jseDialectJavaScript, R"(
      var o = { a: 1, 5: 2 }, keys = "";
      for (var i = 0; i < 45; i++) o["k" + i] = i;
      for (i = 1; i < 45; i++) delete o["k" + i];
      o[1e6] = 3;
      Object.defineProperty(o, "a", { get: function () { return 4; } });
      for (var key in Object.create(Object.freeze(o))) keys += key;
      var a = [3, 1, , 2].concat([9, 8]).sort();
      a.splice(1, 1, 7, 7); a.shift(); a.unshift(0); a.length = 5;
      this.gone = 1; delete gone;
      [keys, o.a, Object.seal(a).map(String).join(""), typeof gone].join())",
     "51000000ak0,4,07738,undefined;"},
    {"Library", jseDialectJavaScript, R"(
      var text = "";
      for (var i = 0; i < 8; i++) text += "caf\u00e9 \u20ac" + i;
      [text.replace(/(\w)\u00e9/g, function (all, f) { return f.toUpperCase(); }).split(" ")[0],
       new RegExp("(a|b)*c").exec("abc")[1], RegExp.$1, encodeURI("\u20ac"),
       JSON.stringify(JSON.parse('{"a":[1,{"b":"c"}]}')), new Date(0).toISOString().slice(0, 4),
       new Uint8Array([1, 2, 3]).subarray(1)[0], (1.5).toFixed(2)].join())",
     R"(caF,b,b,%E2%82%AC,{"a":[1,{"b":"c"}]},1970,2,1.50;)"},
    {"ScriptEase", jseDialectScriptEase, R"(
      #define STEP 2
      function bump(&n) { n += STEP; }
      cfunction second(s) { return s + 1; }
      var n = 1, text, magic = { _get: function (name) { return name + "!"; } };
      bump(n);
      var doomed = { _delete: function () {} }, buffer = new Buffer("abc");
      Clib.sprintf(text, "%d %s", n, magic.hi);
      [text, second("xyz"), buffer.size, SElib.interpret("6 * 7", INTERP_TEXT)].join())",
     "3 hi!,yz,3,42;"},
    {"Cmm", jseDialectCmm, R"(
      sum(list, count) { total = 0; for (i = 0; i < count; i++) total += list[i]; return total; }
      Numbers[0] = 1; Numbers[1] = 2; Numbers[2] = 4; Shape.side = 3;
      sum(Numbers + 1, 2) * Shape.side;)",
     "18;"},
});

void loadLibraries(FaultyHost& host, const Script& script) {
  jseSetDialect(host.cx, script.dialect);
  if (script.dialect == jseDialectScriptEase) {
    LoadLibrary_All(host.cx);
  }
}

class ScriptFaults : public testing::TestWithParam<Script> {
 protected:
  // It is compiled only once, for speed.
  static void failInTheHeap(Failing failing, bool hasFixedHeap) {
    const Script& script = GetParam();
    FaultyHost compiling(true);
    loadLibraries(compiling, script);
    void* tokens = jseCreateCodeTokenBuffer(compiling.cx, script.source, False, nullptr);
    ASSERT_NE(tokens, nullptr) << compiling.takeNotes();
    compiling.end();

    const auto run = [&](FaultyHost& host) {
      jseVariable result = nullptr;
      jseInterpret(host.cx, nullptr, nullptr, tokens, jseNewNone, 0, nullptr, &result);
      host.noteAndDestroy(result);
    };
    failEachAllocation(
        Memory::Heap, failing,
        {[&](FaultyHost& host) { loadLibraries(host, script); }, run, script.notes, hasFixedHeap});
    jseDestroyCodeTokenBuffer(nullptr, tokens);
  }
};

TEST_P(ScriptFaults, InAFixedHeap) {
  failInTheHeap(Failing::Once, true);
}

TEST_P(ScriptFaults, InAHeapThatStaysFull) {
  failInTheHeap(Failing::FromThenOn, false);
}

INSTANTIATE_TEST_SUITE_P(, ScriptFaults, testing::ValuesIn(kScripts),
                         testing::PrintToStringParamName());

void failInTheCompiler(Failing failing, const Script& script) {
  failEachAllocation(Memory::Malloc, failing,
                     {.prepare = [&](FaultyHost& host) { jseSetDialect(host.cx, script.dialect); },
                      .run = [&](FaultyHost& host) { host.interpret(script.source); },
                      .notes = script.notes});
}

TEST(CompilerFaults, InJavaScript) {
  failInTheCompiler(Failing::Once, {"", jseDialectJavaScript, R"(
    function f(n) {
      try { for (var k in { a: 1 }) switch (k) { case "a": n += /b+/.test("b"); } } finally { n++; }
      return function () { return eval("n"); };
    }
    f(1.5)())",
                                    "3.5;"});
}

TEST(CompilerFaults, InScriptEase) {
  failInTheCompiler(Failing::FromThenOn, {"", jseDialectScriptEase, R"(
    #define A_NAME_THAT_IS_LONG 2
    #if A_NAME_THAT_IS_LONG > 1
    function bump(&n) { n += A_NAME_THAT_IS_LONG; }
    #endif
    var n = 1; bump(n); n)",
                                          "3;"});
}

TEST(CompilerFaults, InCmm) {
  failInTheCompiler(Failing::Once,
                    {"", jseDialectCmm, "twice(n) { return 2 * n; } twice(4);", "8;"});
}

}  // namespace
}  // namespace jse::test
