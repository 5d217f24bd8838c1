#include <array>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Misuse = Host;

#define EXPECT_REFUSED(function, ...)           \
  function(context __VA_OPT__(, ) __VA_ARGS__); \
  EXPECT_THAT(Host::takeApiError(), StartsWith(#function ": "))

// The error has the name that a host with JSE_UNICODE writes.
#define EXPECT_WIDE_REFUSED(function, ...)         \
  function##W(context __VA_OPT__(, ) __VA_ARGS__); \
  EXPECT_THAT(Host::takeApiError(), StartsWith(#function ": "))

jseLibFunc(doNothing) {
  static_cast<void>(jsecontext);
}

// Either the context or `bad` is bad.
void tryCallsOnAVariable(jseContext context, jseVariable bad, jseVariable good) {
  std::array<char, 4> text{};
  slong order = 0;
  EXPECT_REFUSED(jseAssign, bad, good);
  EXPECT_REFUSED(jseAssign, good, bad);
  EXPECT_REFUSED(jseCallFunction, bad, nullptr, nullptr, nullptr);
  EXPECT_REFUSED(jseCallFunctionEx, bad, nullptr, nullptr, nullptr, 0);
  EXPECT_REFUSED(jseCompare, good, bad, &order);
  EXPECT_REFUSED(jseCompareEquality, bad, good);
  EXPECT_REFUSED(jseCompareLess, good, bad);
  EXPECT_REFUSED(jseConvert, bad, jseTypeObject);
  EXPECT_REFUSED(jseCopyBuffer, bad, text.data(), 0, 1);
  EXPECT_REFUSED(jseCopyString, bad, text.data(), 0, 1);
  EXPECT_REFUSED(jseCreateConvertedVariable, bad, jseToString);
  EXPECT_REFUSED(jseCreateFunctionTextVariable, bad);
  EXPECT_REFUSED(jseCreateSiblingVariable, bad, 0);
  EXPECT_REFUSED(jseDestroyVariable, bad);
  EXPECT_REFUSED(jseEvaluateBoolean, bad);
  EXPECT_REFUSED(jseGetArrayLength, bad, nullptr);
  EXPECT_REFUSED(jseGetAttributes, bad);
  EXPECT_REFUSED(jseGetBoolean, bad);
  EXPECT_REFUSED(jseGetBuffer, bad, nullptr);
  EXPECT_REFUSED(jseGetByte, bad);
  EXPECT_REFUSED(jseGetLong, bad);
  EXPECT_REFUSED(jseGetNumber, bad);
  EXPECT_REFUSED(jseGetString, bad, nullptr);
  EXPECT_REFUSED(jseGetType, bad);
  EXPECT_REFUSED(jseGetVariableName, bad, text.data(), text.size());
  EXPECT_REFUSED(jseGetWriteableBuffer, bad, nullptr);
  EXPECT_REFUSED(jseGetWriteableString, bad, nullptr);
  EXPECT_REFUSED(jseIsFunction, bad);
  EXPECT_REFUSED(jseIsLibraryFunction, bad);
  EXPECT_REFUSED(jsePutBoolean, bad, True);
  EXPECT_REFUSED(jsePutBuffer, bad, "", 0);
  EXPECT_REFUSED(jsePutByte, bad, 1);
  EXPECT_REFUSED(jsePutLong, bad, 1);
  EXPECT_REFUSED(jsePutNumber, bad, 1);
  EXPECT_REFUSED(jsePutString, bad, "");
  EXPECT_REFUSED(jsePutStringLength, bad, "", 0);
  EXPECT_REFUSED(jseReturnVar, bad, jseRetTempVar);
  EXPECT_REFUSED(jseSetArrayLength, bad, 0, 0);
  EXPECT_REFUSED(jseSetAttributes, bad, 0);
  EXPECT_REFUSED(jseSetGlobalObject, bad);
  EXPECT_REFUSED(jseSetGlobalObjectEx, bad, 0);
  EXPECT_REFUSED(jseVarNeed, bad, JSE_VN_ANY);

  std::array<jsewchar, 4> units{};
  EXPECT_WIDE_REFUSED(jseCopyString, bad, units.data(), 0, 1);
  EXPECT_WIDE_REFUSED(jseCreateConvertedVariable, bad, jseToString);
  EXPECT_WIDE_REFUSED(jseCreateSiblingVariable, bad, 0);
  EXPECT_WIDE_REFUSED(jseGetArrayLength, bad, nullptr);
  EXPECT_WIDE_REFUSED(jseGetString, bad, nullptr);
  EXPECT_WIDE_REFUSED(jseGetVariableName, bad, units.data(), units.size());
  EXPECT_WIDE_REFUSED(jseGetWriteableString, bad, nullptr);
  EXPECT_WIDE_REFUSED(jsePutString, bad, u"");
  EXPECT_WIDE_REFUSED(jsePutStringLength, bad, u"", 0);
  EXPECT_WIDE_REFUSED(jseSetArrayLength, bad, 0, 0);
}

// To these, NULL has a meaning.
void tryCallsOnAnOptionalVariable(jseContext context, jseVariable bad, jseVariable function) {
  EXPECT_REFUSED(jseCallFunction, function, nullptr, nullptr, bad);
  EXPECT_REFUSED(jseDeleteMember, bad, "p");
  EXPECT_REFUSED(jseGetFunction, bad, "p", False);
  EXPECT_REFUSED(jseGetIndexMember, bad, 0);
  EXPECT_REFUSED(jseGetIndexMemberEx, bad, 0, 0);
  EXPECT_REFUSED(jseGetMember, bad, "p");
  EXPECT_REFUSED(jseGetMemberEx, bad, "p", 0);
  EXPECT_REFUSED(jseGetNextFunction, bad, nullptr);
  EXPECT_REFUSED(jseGetNextMember, bad, nullptr, nullptr);
  EXPECT_REFUSED(jseIndexMember, bad, 0, jseTypeNull);
  EXPECT_REFUSED(jseIndexMemberEx, bad, 0, jseTypeNull, 0);
  EXPECT_REFUSED(jseLibSetExitFlag, bad);
  EXPECT_REFUSED(jseMember, bad, "p", jseTypeNull);
  EXPECT_REFUSED(jseMemberEx, bad, "p", jseTypeNull, 0);
  EXPECT_REFUSED(jseMemberWrapperFunction, bad, "f", doNothing, 0, 0, 0, 0, nullptr);

  EXPECT_WIDE_REFUSED(jseDeleteMember, bad, u"p");
  EXPECT_WIDE_REFUSED(jseGetFunction, bad, u"p", False);
  EXPECT_WIDE_REFUSED(jseGetMember, bad, u"p");
  EXPECT_WIDE_REFUSED(jseGetMemberEx, bad, u"p", 0);
  EXPECT_WIDE_REFUSED(jseGetNextFunction, bad, nullptr);
  EXPECT_WIDE_REFUSED(jseGetNextMember, bad, nullptr, nullptr);
  EXPECT_WIDE_REFUSED(jseMember, bad, u"p", jseTypeNull);
  EXPECT_WIDE_REFUSED(jseMemberEx, bad, u"p", jseTypeNull, 0);
  EXPECT_WIDE_REFUSED(jseMemberWrapperFunction, bad, u"f", doNothing, 0, 0, 0, 0, nullptr);
}

void tryTheOtherCalls(jseContext context) {
  const jseFunctionDescription noEntries = JSE_FUNC_END;
  EXPECT_REFUSED(jseActivationObject);
  EXPECT_REFUSED(jseAddLibrary, nullptr, &noEntries, nullptr, nullptr, nullptr);
  EXPECT_REFUSED(jseAppExternalLinkRequest, True);
  EXPECT_REFUSED(jseBreakpointTest, "a.jse", 1);
  EXPECT_REFUSED(jseCallAtExit, [](jseContext, void*) {}, nullptr);
  EXPECT_REFUSED(jseCreateCodeTokenBuffer, "1", False, nullptr);
  EXPECT_REFUSED(jseCreateLongVariable, 1);
  EXPECT_REFUSED(jseCreateStack);
  EXPECT_REFUSED(jseCreateVariable, jseTypeBuffer);
  EXPECT_REFUSED(jseCreateWrapperFunction, "f", doNothing, 0, 0, jseReadOnly, 0, nullptr);
  EXPECT_REFUSED(jseCurrentContext);
  EXPECT_REFUSED(jseCurrentFunctionName);
  EXPECT_REFUSED(jseCurrentFunctionVariable);
  EXPECT_REFUSED(jseDestroyStack, nullptr);
  EXPECT_REFUSED(jseEnableJit, JSE_JIT_EAGER);
  EXPECT_REFUSED(jseFindVariable, "p");
  EXPECT_REFUSED(jseFuncVar, 0);
  EXPECT_REFUSED(jseFuncVarCount);
  EXPECT_REFUSED(jseFuncVarNeed, 0, JSE_VN_ANY);
  EXPECT_REFUSED(jseGarbageCollect, JSE_GARBAGE_COLLECT);
  EXPECT_REFUSED(jseSetResourceFunc, nullptr);
  EXPECT_REFUSED(jseGetCurrentThisVariable);
  EXPECT_REFUSED(jseGetExternalLinkParameters);
  EXPECT_REFUSED(jseGetFileNameList, nullptr);
  EXPECT_REFUSED(jseGetLinkData);
  EXPECT_REFUSED(jseGlobalObject);
  EXPECT_REFUSED(jseInterpExec);
  EXPECT_REFUSED(jseInterpInit, nullptr, "1", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_REFUSED(jseInterpTerm, False);
  EXPECT_REFUSED(jseInterpret, nullptr, "1", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_REFUSED(jseInterpretTokens, "1", 1, jseNewNone, 0, nullptr);
  EXPECT_REFUSED(jseInterrupt);
  EXPECT_REFUSED(jseLibErrorPrintf, "error");
  EXPECT_REFUSED(jseLibSetErrorFlag);
  EXPECT_REFUSED(jseLibraryData);
  EXPECT_REFUSED(jseLocateSource, nullptr);
  EXPECT_REFUSED(jsePop, nullptr);
  EXPECT_REFUSED(jsePreDefineLong, "N", 1);
  EXPECT_REFUSED(jsePreDefineNumber, "N", 1);
  EXPECT_REFUSED(jsePreDefineString, "N", "1");
  EXPECT_REFUSED(jsePreviousContext);
  EXPECT_REFUSED(jsePush, nullptr, nullptr, False);
  EXPECT_REFUSED(jseQuitFlagged);
  EXPECT_REFUSED(jseReturnLong, 1);
  EXPECT_REFUSED(jseReturnNumber, 1);
  EXPECT_REFUSED(jseSetDialect, jseDialectDefault);
  EXPECT_REFUSED(jseTerminateExternalLink);

  const jseFunctionDescriptionW noWideEntries = JSE_FUNC_END;
  EXPECT_WIDE_REFUSED(jseAddLibrary, nullptr, &noWideEntries, nullptr, nullptr, nullptr);
  EXPECT_WIDE_REFUSED(jseBreakpointTest, u"a.jse", 1);
  EXPECT_WIDE_REFUSED(jseCreateCodeTokenBuffer, u"1", False, nullptr);
  EXPECT_WIDE_REFUSED(jseCreateWrapperFunction, u"f", doNothing, 0, 0, jseReadOnly, 0, nullptr);
  EXPECT_WIDE_REFUSED(jseCurrentFunctionName);
  EXPECT_WIDE_REFUSED(jseFindVariable, u"p");
  EXPECT_WIDE_REFUSED(jseSetResourceFunc, nullptr);
  EXPECT_WIDE_REFUSED(jseGetExternalLinkParameters);
  EXPECT_WIDE_REFUSED(jseGetFileNameList, nullptr);
  EXPECT_WIDE_REFUSED(jseInterpInit, nullptr, u"1", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_WIDE_REFUSED(jseInterpret, nullptr, u"1", nullptr, jseNewNone, 0, nullptr, nullptr);
  EXPECT_WIDE_REFUSED(jseLibErrorPrintf, u"error");
  EXPECT_WIDE_REFUSED(jseLocateSource, nullptr);
  EXPECT_WIDE_REFUSED(jsePreDefineLong, u"N", 1);
  EXPECT_WIDE_REFUSED(jsePreDefineNumber, u"N", 1);
  EXPECT_WIDE_REFUSED(jsePreDefineString, u"N", u"1");
  EXPECT_WIDE_REFUSED(jseGetServices);
}

TEST_F(Misuse, EveryCallRefusesABadContext) {
  jseVariable function = evaluate("Math.abs");
  jseContext ended = jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
  jseTerminateExternalLink(ended);
  for (jseContext bad : {jseContext{}, static_cast<jseContext>(function), ended}) {
    tryCallsOnAVariable(bad, function, function);
    tryCallsOnAnOptionalVariable(bad, function, function);
    tryCallsOnAnOptionalVariable(bad, nullptr, function);
    tryTheOtherCalls(bad);
  }
}

TEST_F(Misuse, EveryCallRefusesABadVariable) {
  jseVariable function = evaluate("Math.abs");
  jseVariable ended = jseCreateVariable(cx, jseTypeObject);
  jseDestroyVariable(cx, ended);
  auto* stack = static_cast<jseVariable>(jseCreateStack(cx));
  const auto tryAll = [&] {
    tryCallsOnAVariable(cx, nullptr, function);
    for (jseVariable bad : {ended, stack, static_cast<jseVariable>(cx)}) {
      tryCallsOnAVariable(cx, bad, function);
      tryCallsOnAnOptionalVariable(cx, bad, function);
    }
  };
  tryAll();
  define("tryAll", tryAll);
  EXPECT_EQ(run("tryAll(); 'unharmed'"), "unharmed");
  EXPECT_THAT(printed, IsEmpty());
}

}  // namespace
}  // namespace jse::test
