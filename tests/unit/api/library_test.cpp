#include <array>
#include <cstdio>

#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Libraries = Host;
using Entry = jseFunctionDescription;

jseLibFunc(giveData) {
  jseReturnLong(jsecontext, *static_cast<int*>(jseLibraryData(jsecontext)));
}

jseLibFunc(giveThis) {
  jseReturnVar(jsecontext, jseGetCurrentThisVariable(jsecontext), jseRetKeepLVar);
}

jseLibFunc(doNothing) {
  static_cast<void>(jsecontext);
}

constexpr auto kData =
    std::to_array<Entry>({JSE_LIBMETHOD("data", giveData, 0, 0, 0, 0), JSE_FUNC_END});

TEST_F(Libraries, DefineEachKindOfEntry) {
  static constexpr jsenumber kHalf = 0.5;
  static constexpr auto kTable = std::to_array<Entry>({
      JSE_LIBMETHOD("self", giveThis, 0, 0, jseDontEnum, jseFunc_Secure),
      JSE_LIBOBJECT("Point", doNothing, 0, 2, jseDefaultAttr, jseFunc_Default),
      JSE_PROTOMETH("self", giveThis, 0, 0, jseDefaultAttr, jseFunc_Default),
      JSE_LIBOBJECT("values", nullptr, 0, 0, jseDefaultAttr, jseFunc_Default),
      JSE_VARNUMBER("half", &kHalf, jseReadOnly | jseDontDelete),
      JSE_VARSTRING("name", "\"Ford\"", jseDefaultAttr),
      JSE_VARSTRING("options", "{size: 1 + 2}", jseDefaultAttr),
      JSE_VARASSIGN("abs", "Math.abs", jseDefaultAttr),
      JSE_ATTRIBUTE("abs", jseDontEnum),
      JSE_ATTRIBUTE("blank", jseDefaultAttr),
      JSE_FUNC_END,
  });
  jseAddLibrary(cx, "app.geo", kTable.data(), nullptr, nullptr, nullptr);
  EXPECT_EQ(run("var geo = app.geo; [Object.keys(geo), geo.self() === geo]"), "Point,values,true");
  EXPECT_EQ(run("var p = new geo.Point; [p instanceof geo.Point, p.self() === p]"), "true,true");
  EXPECT_EQ(run("[p.constructor.name, geo.Point()]"), "Point,");
  EXPECT_EQ(run("new geo.self !== geo"), "true");
  EXPECT_EQ(run("var v = geo.values; v.half = 1; delete v.half; JSON.stringify(v)"),
            R"({"half":0.5,"name":"Ford","options":{"size":3}})");
  EXPECT_EQ(run("[v.abs(-2), Object.keys(v)]"), "2,half,name,options,blank");
}

TEST_F(Libraries, HaveTheirOwnDataAndEndInReverse) {
  std::array<int, 3> numbers = {10, 20, 30};
  const auto next = [](jseContext, void* given) -> void* { return static_cast<int*>(given) + 1; };
  const auto end = [](jseContext context, void* data) {
    of(context).events.push_back(std::to_string(*static_cast<int*>(data)));
  };
  jseAddLibrary(cx, "Global", kData.data(), numbers.data(), nullptr, end);
  jseAddLibrary(cx, "Math", kData.data(), &numbers[1], next, end);
  EXPECT_EQ(run("[data(), Math.data(), Math.abs(-1)]"), "10,30,1");
  EXPECT_THAT(events, IsEmpty());
  this->end();
  EXPECT_THAT(events, ElementsAre("30", "10"));
}

TEST_F(Libraries, AMalformedTableAddsNothing) {
  const std::vector<std::pair<Entry, const char*>> faults = {
      {JSE_LIBMETHOD("f", nullptr, 0, 0, 0, 0), "function is NULL"},
      {JSE_LIBMETHOD("f", doNothing, 2, 1, 0, 0), "argument counts"},
      {JSE_LIBMETHOD("f", doNothing, 0, 0, 0x80, 0), "attribute is unknown"},
      {JSE_VARNUMBER("n", nullptr, 0), "value is NULL"}};
  for (const auto& [entry, reason] : faults) {
    const std::array table = {kData[0], entry, kData[1]};
    add(table.data());
    EXPECT_THAT(takeApiError(), HasSubstr(reason));
  }
  add(nullptr);
  EXPECT_EQ(takeApiError(), "jseAddLibrary: the table is NULL");
  EXPECT_EQ(run("typeof data"), "undefined");
}

TEST_F(Libraries, CannotBeAddedToAPrimitive) {
  run("var taken = 1");
  jseAddLibrary(cx, "taken", kData.data(), nullptr, nullptr, nullptr);
  EXPECT_THAT(printed, ElementsAre(HasSubstr("'taken', which is not an object")));
  EXPECT_THAT(takeApiError(), StartsWith("jseAddLibrary"));
}

TEST_F(Libraries, AFunctionCanBeMadeWithoutATable) {
  int number = 7;
  jseVariable function =
      jseCreateWrapperFunction(cx, "seven", giveData, 0, 1, jseReadOnly, 0, &number);
  EXPECT_TRUE(jseIsLibraryFunction(cx, function));
  EXPECT_FALSE(jseIsLibraryFunction(cx, evaluate("(function () {})")));
  EXPECT_EQ(jseGetAttributes(cx, function), jseReadOnly);
  EXPECT_EQ(run("typeof seven"), "undefined");
  jseAssign(cx, jseMember(cx, nullptr, "alias", jseTypeUndefined), function);
  jseDestroyVariable(cx, function);
  EXPECT_EQ(run("[alias(), alias.name]"), "7,seven");

  jseMemberWrapperFunction(cx, evaluate("var o = {}; o"), "hidden", giveData, 0, 0,
                           jseDontEnum | jseDontDelete, 0, &number);
  EXPECT_EQ(run("[delete o.hidden, Object.keys(o).length, o.hidden()]"), "false,0,7");
  EXPECT_EQ(jseCreateWrapperFunction(cx, "f", nullptr, 0, 0, 0, 0, nullptr), nullptr);
  EXPECT_EQ(takeApiError(), "jseCreateWrapperFunction: the function is NULL");
  EXPECT_EQ(jseMemberWrapperFunction(cx, evaluate("1"), "f", giveData, 0, 0, 0, 0, nullptr),
            nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not an object"));
}

TEST_F(Libraries, TheirInitFunctionCanAddMembers) {
  const auto start = [](jseContext context, void* data) {
    jseVariable object = jseGetMember(context, nullptr, "device");
    jsePutLong(context, jseMember(context, object, "id", jseTypeNumber), 5);
    return data;
  };
  jseAddLibrary(cx, "device", kData.data(), nullptr, start, nullptr);
  EXPECT_EQ(run("device.id"), "5");
  EXPECT_EQ(runWith(jseAllNew, "device.id", JSE_INTERPRET_NO_INHERIT), "5");
}

class Links : public Host {
 protected:
  void SetUp() override {
    Host::SetUp();
    parameters().FileFindFunc = [](jseContext, const char* name, char* path, uint size,
                                   jsebool isLink) -> jsebool {
      std::snprintf(path, size, "%s/%s", JSE_TEST_EXTENSION_FOLDER, name);
      return isLink;
    };
  }
};

TEST_F(Links, LoadOnce) {
  EXPECT_EQ(run("#link 'api-extension'\nanswer()"), "42");
  EXPECT_EQ(run("#link 'api-extension'\n[loads, answer()]"), "1,42");
}

TEST_F(Links, MayEndWithTheirScript) {
  EXPECT_EQ(runWith(jseNewExtensionLib, "#link 'api-extension'\nanswer()"), "42");
  EXPECT_EQ(run("answer()"), "TypeError: The library of answer has ended");
  EXPECT_EQ(run("#link 'api-extension'\n[loads, answer()]"), "2,42");
}

TEST_F(Links, MayExportOnlyTheToolkitsTwoFunctions) {
  EXPECT_EQ(run("#link 'api-toolkit-extension'\né"), "é");
}

TEST_F(Links, AreRefusedIfBuiltForALaterEngine) {
  EXPECT_THAT(run("#link 'api-later-extension'"), HasSubstr("it was built for a later engine"));
  EXPECT_EQ(run("typeof loaded"), "undefined");
}

TEST_F(Links, SayWhyTheyFail) {
  EXPECT_EQ(run("#link 'missing'"), "Error: Cannot link missing: there is no such library");
  run("var refuse = true");
  EXPECT_THAT(run("#link 'api-extension'"), HasSubstr("its ExtensionLoadFunc failed"));
}

}  // namespace
}  // namespace jse::test
