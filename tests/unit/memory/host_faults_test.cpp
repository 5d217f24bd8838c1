// Fails each allocation of a host that uses much of the C API, and goes on whatever a call gives.

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <string>

#include "tests/unit/memory/faulty_host.h"

namespace jse::test {
namespace {

void noteText(FaultyHost& host, const char* text) {
  host.note(text != nullptr ? text : "nothing");
}

void makeRecord(jseContext cx) {
  JSE_FUNC_VAR_NEED(name, cx, 0, JSE_VN_CONVERT(JSE_VN_NUMBER, JSE_VN_STRING) | JSE_VN_COPYCONVERT);
  jseVariable record = jseCreateVariable(cx, jseTypeObject);
  jseAssign(cx, jseMember(cx, record, "name", jseTypeString), name);
  jsePutLong(cx, jseIndexMember(cx, record, 2, jseTypeNumber), 7);
  jseReturnVar(cx, record, jseRetTempVar);
}

void construct(jseContext cx) {
  jsePutLong(cx, jseMember(cx, jseGetCurrentThisVariable(cx), "size", jseTypeNumber), 3);
}

void reject(jseContext cx) {
  jseLibErrorPrintf(cx, "!TypeError no %s", "thanks");
}

void inspect(jseContext cx) {
  jseContext caller = jsePreviousContext(cx);
  noteText(FaultyHost::of(cx), jseCurrentFunctionName(caller));
  jseVariable local = jseFindVariable(caller, "local");
  jseActivationObject(caller);
  uint line = 0;
  jseLocateSource(cx, &line);
  jsePutLong(cx, jseFuncVar(cx, 0), jseGetLong(cx, local) + line);
}

constexpr jsenumber kHalf = 0.5;
constexpr auto kLibrary = std::to_array<jseFunctionDescription>({
    JSE_LIBMETHOD("record", makeRecord, 1, 1, jseDontEnum, jseFunc_Secure),
    JSE_LIBMETHOD("inspect", inspect, 1, 1, jseDontEnum, jseFunc_PassByReference),
    JSE_VARNUMBER("half", &kHalf, jseDontEnum),
    JSE_VARSTRING("list", "[1, 2]", jseDontEnum),
    JSE_LIBOBJECT("Box", construct, 0, 0, jseDontEnum, jseFunc_Secure),
    JSE_PROTOMETH("reject", reject, 0, 0, jseDontEnum, jseFunc_Secure),
    JSE_FUNC_END,
});

void useLibrary(FaultyHost& host) {
  jseAddLibrary(host.cx, "lib", kLibrary.data(), nullptr, nullptr, nullptr);
  host.interpret(R"(
    function look() { var local = 10, n = 0; lib.inspect(n); return n; }
    var box = new lib.Box(), out = [lib.record(12).name, lib.half, lib.list, box.size, look()];
    try { box.reject(); } catch (e) { out.push(e.message); }
    out.join())");
}

void useVariables(FaultyHost& host) {
  jseContext cx = host.cx;
  jseVariable object = jseMember(cx, nullptr, "data", jseTypeObject);
  jseVariable text = jseMember(cx, object, "t\xC3\xA9xt", jseTypeString);
  jsePutString(cx, text, "na\xC3\xAFve");
  noteText(host, jseGetWriteableString(cx, text, nullptr));
  jseSetAttributes(cx, text, jseDontEnum);

  jseVariable bytes = jseMemberEx(cx, object, "bytes", jseTypeBuffer, jseCreateVar);
  jsePutBuffer(cx, bytes, "abc", 3);
  jseSetArrayLength(cx, bytes, 0, 2);
  host.noteAndDestroy(
      jseCreateLongVariable(cx, static_cast<slong>(jseGetArrayLength(cx, bytes, nullptr))));
  jseDestroyVariable(cx, bytes);

  jseIndexMember(cx, object, 0, jseTypeNumber);
  jsePutNumber(cx, jseIndexMember(cx, object, 1, jseTypeNumber), 2.5);
  host.noteAndDestroy(jseCreateSiblingVariable(cx, text, 4));
  const char* name = nullptr;
  jseGetNextMember(cx, object, jseGetNextMember(cx, object, nullptr, &name), &name);
  noteText(host, name);
  jseDeleteMember(cx, object, "bytes");
  jseDeleteMember(cx, nullptr, "data");
}

void callFunctions(FaultyHost& host) {
  jseContext cx = host.cx;
  jsePreDefineString(cx, "GREETING", "'hi'");
  host.interpret("function greet(&who) { who = GREETING + who; if (who == 'hihi!') throw who; } 1");
  jseVariable greet = jseGetFunction(cx, nullptr, "greet", True);
  jseVariable who = jseCreateVariable(cx, jseTypeString);
  jsePutString(cx, who, "!");
  jseStack stack = jseCreateStack(cx);
  jsePush(cx, stack, who, False);
  if (stack != nullptr) {
    jsePush(cx, stack, jseCreateLongVariable(cx, 1), True);
  }
  jseVariable result = nullptr;
  jseCallFunction(cx, greet, stack, &result, nullptr);
  jseCallFunctionEx(cx, greet, stack, &result, nullptr, JSE_FUNC_TRAP_ERRORS);
  host.noteAndDestroy(result);
  jseDestroyStack(cx, stack);
  host.noteAndDestroy(who);
  jseDestroyVariable(cx, jseCreateFunctionTextVariable(cx, greet));
  jseDestroyVariable(cx, jseCreateWrapperFunction(cx, "f", reject, 0, 0, jseReadOnly, 0, nullptr));
}

jsebool giveSource(jseContext /*cx*/, jseToolkitAppSource* source, jseToolkitAppSourceFlags flag) {
  source->code = const_cast<char*>("var included = 4;");
  return static_cast<jsebool>(flag != jseGetNext || source->lineNumber == 1);
}

void runScripts(FaultyHost& host) {
  jseContext cx = host.cx;
  jseExternalLinkParameters& parameters = *jseGetExternalLinkParameters(cx);
  parameters.GetSourceFunc = giveSource;
  parameters.AtErrorFunc = [](jseContext /*cx*/, AtErrorStruct* /*info*/) {};
  host.interpret("#include 'a.jsh'\nfunction main(argc) { return included + argc; }",
                 jseNewFunctions | jseNewDefines | jseNewAtExit, JSE_INTERPRET_CALL_MAIN);
  host.interpret("throw 'oh'");

  void* tokens = jseCreateCodeTokenBuffer(cx, "var a = 2; a * 3", False, nullptr);
  jseContext stepped =
      jseInterpInit(cx, nullptr, nullptr, tokens, jseNewFunctions, 0, nullptr, nullptr);
  while (stepped != nullptr) {
    stepped = jseInterpExec(stepped);
  }
  host.noteAndDestroy(jseInterpTerm(cx, False));
  jseDestroyCodeTokenBuffer(cx, tokens);
}

void addRisk(FaultyHost& host) {
  jseMemberWrapperFunction(host.cx, nullptr, "risky", makeRecord, 1, 1, 0, jseFunc_Default,
                           nullptr);
  host.interpret(R"(
    function start() { risky.setSecurity(jseSecureGuard); }
    function guard(state, func, n) { return n < 2; })");
  host.takeNotes();
  jseExternalLinkParameters& parameters = *jseGetExternalLinkParameters(host.cx);
  parameters.jseSecurityInit = jseGetFunction(host.cx, nullptr, "start", True);
  parameters.jseSecurityGuard = jseGetFunction(host.cx, nullptr, "guard", True);
  parameters.jseSecurityTerm = parameters.jseSecurityGuard;
}

void runUnderSecurity(FaultyHost& host) {
  host.interpret("var r = risky(1).name; try { risky(2); } catch (e) { r += e.message; } r",
                 jseNewSecurity);
}

void failEverywhere(const Scenario& scenario) {
  failEachAllocation(Memory::Heap, Failing::Once, scenario);
  failEachAllocation(Memory::Heap, Failing::FromThenOn, scenario);
}

TEST(HostFaults, InALibrary) {
  failEverywhere({.run = useLibrary, .notes = "look;12,0.5,1,2,3,12,no thanks;"});
}

TEST(HostFaults, InVariablesAndMembers) {
  failEverywhere({.run = useVariables, .notes = "na\xC3\xAFve;2;ve;1;"});
}

TEST(HostFaults, InCalls) {
  failEverywhere({.run = callFunctions, .notes = "1;hihi!;hihi!;"});
}

TEST(HostFaults, InRunningScripts) {
  const Scenario scenario = {.run = runScripts,
                             .notes = "5;oh\n    at <script> (<text>:1:1);nothing;6;"};
  failEverywhere(scenario);
  failEachAllocation(Memory::Malloc, Failing::Once, scenario);
}

TEST(HostFaults, InReadingAFileNoPartOfItRunsAlone) {
  const std::string path = testing::TempDir() + "faults" + std::to_string(getpid()) + ".jse";
  std::ofstream(path) << "1;\n2;\n";
  const auto run = [&](FaultyHost& host) {
    jseGetExternalLinkParameters(host.cx)->GetSourceFunc = ToolkitAppGetSourceFunc;
    jseVariable result = nullptr;
    jseInterpret(host.cx, path.c_str(), nullptr, nullptr, jseNewNone, 0, nullptr, &result);
    host.noteAndDestroy(result);
  };
  failEverywhere({.run = run, .notes = "2;"});
  failEachAllocation(Memory::Malloc, Failing::Once, {.run = run, .notes = "2;"});
  std::remove(path.c_str());
}

TEST(HostFaults, UnderSecurity) {
  failEverywhere(
      {.prepare = addRisk, .run = runUnderSecurity, .notes = "1Not allowed to call risky;"});
}

TEST(HostFaults, InStandardObjectsOfAScriptsOwn) {
  const auto run = [](FaultyHost& host) {
    host.interpret("[1, 2].join('+')", jseAllNew, JSE_INTERPRET_NO_INHERIT);
  };
  failEachAllocation(Memory::Heap, Failing::Once, {.run = run, .notes = "1+2;"});
}

TEST(HostFaults, InLoadingLibraries) {
  const auto run = [](FaultyHost& host) {
    LoadLibrary_All(host.cx);
    host.interpret("Clib.strlen(ToString(123))");
  };
  failEachAllocation(Memory::Heap, Failing::Once, {.run = run, .notes = "3;"});
}

TEST(HostFaults, InMakingAContext) {
  Fault fault = {Memory::Heap, Failing::Once};
  for (bool isReached = true; isReached; fault.allocation++) {
    arm(fault);
    FaultyHost host(true);
    isReached = disarm();
    ASSERT_TRUE(isReached || host.cx != nullptr);
    if (host.cx != nullptr) {
      host.interpret("1 + 1");
      EXPECT_EQ(host.takeNotes(), "2;");
    }
  }
  EXPECT_GT(fault.allocation, 5);
}

TEST(HostFaults, InEndingAContextTheHostsFunctionsStillRun) {
  Fault fault = {Memory::Heap, Failing::FromThenOn};
  for (bool isReached = true; isReached; fault.allocation++) {
    FaultyHost host(true);
    addRisk(host);
    runUnderSecurity(host);
    host.interpret("var doomed = { _delete: function () { return [1].join(); } }");
    int calls = 0;
    const auto count = [](jseContext /*cx*/, void* counter) { ++*static_cast<int*>(counter); };
    jseCallAtExit(host.cx, count, &calls);
    jseAddLibrary(host.cx, "lib", kLibrary.data(), &calls, nullptr, count);
    jseInterpInit(host.cx, nullptr, "1; 2", nullptr, jseAllNew, 0, nullptr, nullptr);
    arm(fault);
    host.end();
    isReached = disarm();
    EXPECT_EQ(calls, 2);
  }
  EXPECT_GT(fault.allocation, 5);
}

}  // namespace
}  // namespace jse::test
