#include "tests/unit/api/host.h"

namespace jse::test {
namespace {

using Members = Host;

TEST_F(Members, AreMadeOrOnlyFound) {
  jseVariable object = evaluate("var o = Object.create({inherited: 1}); o");
  EXPECT_EQ(jseGetMember(cx, object, "name"), nullptr);
  EXPECT_EQ(jseMemberEx(cx, object, "name", jseTypeString, jseDontCreateMember), nullptr);
  EXPECT_EQ(jseGetIndexMember(cx, object, 2), nullptr);
  jsePutString(cx, jseMember(cx, object, "name", jseTypeString), "é");
  jsePutLong(cx, jseIndexMember(cx, object, 2, jseTypeNumber), 20);
  jsePutLong(cx, jseIndexMember(cx, object, -1, jseTypeNumber), -10);
  EXPECT_EQ(run("JSON.stringify(o)"), R"({"2":20,"name":"é","-1":-10})");
  EXPECT_EQ(textOf(jseMember(cx, object, "name", jseTypeNumber)), "é");
  EXPECT_EQ(jseGetLong(cx, jseGetIndexMember(cx, object, -1)), -10);

  EXPECT_EQ(jseGetMemberEx(cx, object, "inherited", jseDontSearchPrototype), nullptr);
  jsePutLong(cx, jseGetMember(cx, object, "inherited"), 2);
  EXPECT_EQ(run("[o.inherited, Object.getPrototypeOf(o).inherited]"), "2,1");
}

TEST_F(Members, AreLiveUnlessLockedForReading) {
  run("var n = 1");
  jseVariable live = jseGetMember(cx, nullptr, "n");
  jseVariable copy = jseGetMemberEx(cx, jseGlobalObject(cx), "n", jseLockRead);
  run("function get() { return n; } for (var i = 0; i < 100; i++) n = get() + 1");
  EXPECT_EQ(jseGetLong(cx, live), 101);
  EXPECT_EQ(jseGetLong(cx, copy), 1);
  jsePutLong(cx, live, 7);
  EXPECT_EQ(run("get()"), "7");
}

TEST_F(Members, AreTemporariesUnlessCreated) {
  jseVariable array = evaluate("[5]");
  std::vector<jseVariable> handles;
  define("f", [&] {
    handles = {jseGetIndexMemberEx(cx, array, 0, jseDefault),
               jseGetIndexMemberEx(cx, array, 0, jseCreateVar),
               jseIndexMemberEx(cx, array, 3, jseTypeBoolean, jseCreateVar)};
  });
  run("f()");
  jseGetType(cx, handles[0]);
  EXPECT_THAT(takeApiError(), HasSubstr("has ended"));
  EXPECT_EQ(takeText(array), "5,,,false");
  EXPECT_EQ(takeText(handles[1]), "5");
  EXPECT_EQ(takeText(handles[2]), "false");
}

TEST_F(Members, AreListedAndDeleted) {
  jseVariable object = evaluate("var o = {a: 1, b: 2, c: 3, d: 4}; o");
  jseSetAttributes(cx, jseGetMember(cx, object, "b"), jseDontEnum);
  jseSetAttributes(cx, jseGetMember(cx, object, "c"), jseDontDelete);
  const char* name = nullptr;
  for (jseVariable each = nullptr; (each = jseGetNextMember(cx, object, each, &name)) != nullptr;) {
    events.push_back(name + textOf(each));
    jseDeleteMember(cx, object, name);
    jseDeleteMember(cx, object, "c");
  }
  EXPECT_THAT(events, ElementsAre("a1", "b2", "d4"));
  EXPECT_EQ(run("Object.getOwnPropertyNames(o).length"), "0");
  EXPECT_EQ(jseGetNextMember(cx, object, object, &name), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("not a member"));
}

TEST_F(Members, ThatAreFunctionsAreFound) {
  run("function one() {} var n = 1; function two() {}");
  define("wrapper", [] {});
  const char* name = nullptr;
  for (jseVariable each = nullptr; (each = jseGetNextFunction(cx, each, &name)) != nullptr;) {
    events.emplace_back(name);
  }
  EXPECT_THAT(events, ElementsAre("one", "two"));
  EXPECT_TRUE(jseIsFunction(cx, jseGetFunction(cx, evaluate("[]"), "push", True)));
  EXPECT_EQ(jseGetFunction(cx, nullptr, "n", False), nullptr);
  EXPECT_THAT(printed, IsEmpty());
  EXPECT_EQ(jseGetFunction(cx, nullptr, "three", True), nullptr);
  EXPECT_THAT(printed, ElementsAre("ReferenceError: There is no function three"));
  EXPECT_EQ(jseQuitFlagged(cx), JSE_CONTEXT_ERROR);
}

TEST_F(Members, HaveAttributes) {
  jseVariable member = jseGetMember(cx, evaluate("var o = {p: 1}; o"), "p");
  EXPECT_EQ(jseGetAttributes(cx, member), jseDefaultAttr);
  jseSetAttributes(cx, member, jseReadOnly | jseDontEnum | jseDontDelete);
  EXPECT_EQ(jseGetAttributes(cx, member), jseReadOnly | jseDontEnum | jseDontDelete);
  jsePutLong(cx, member, 2);
  EXPECT_EQ(run("o.p = 3; [delete o.p, o.p, Object.keys(o).length]"), "false,1,0");
  jseSetAttributes(cx, member, jseDefaultAttr);
  EXPECT_EQ(run("o.p = 3; [o.p, delete o.p]"), "3,true");
  jseSetAttributes(cx, member, 0x4000);
  EXPECT_THAT(takeApiError(), HasSubstr("attribute is unknown"));
}

TEST_F(Members, RunAccessorsAndRaiseTheirErrors) {
  jseVariable object = evaluate("({get p() { throw 'no p'; }})");
  EXPECT_EQ(jseGetLong(cx, jseGetMember(cx, object, "p")), 0);
  EXPECT_THAT(printed, ElementsAre(StartsWith("no p")));
  define("f", [&] { jseGetLong(cx, jseGetMember(cx, object, "p")); });
  EXPECT_EQ(run("try { f(); } catch (e) { e + '!' }"), "no p!");
}

TEST_F(Members, RefuseWhatMakesNoSense) {
  EXPECT_EQ(jseMember(cx, evaluate("1"), "p", jseTypeNumber), nullptr);
  EXPECT_EQ(takeApiError(), "jseMember: the variable is not an object");
  EXPECT_EQ(jseGetMember(cx, nullptr, nullptr), nullptr);
  EXPECT_EQ(takeApiError(), "jseGetMember: the name is NULL");
  EXPECT_EQ(jseMember(cx, nullptr, "p", 99), nullptr);
  EXPECT_EQ(takeApiError(), "jseMember: unknown data type");
  EXPECT_EQ(jseMemberEx(cx, nullptr, "p", jseTypeNull, jseLockRead | jseLockWrite), nullptr);
  EXPECT_THAT(takeApiError(), HasSubstr("exclude each other"));
  jseDeleteMember(cx, nullptr, nullptr);
  EXPECT_EQ(takeApiError(), "jseDeleteMember: the name is NULL");
}

TEST_F(Members, APrototypeCanBeFilledIn) {
  jseVariable object = jseMember(cx, nullptr, "o", jseTypeObject);
  jseVariable prototype = jseMember(cx, object, "_prototype", jseTypeObject);
  jsePutLong(cx, jseMember(cx, prototype, "shared", jseTypeNumber), 4);
  EXPECT_EQ(run("[o.shared, o.hasOwnProperty('shared'), 'shared' in {}]"), "4,false,false");
}

TEST_F(Members, OfADynamicObjectGoThroughItsHooks) {
  jseVariable object = jseMember(cx, nullptr, "o", jseTypeObject);
  const auto get = [&] {
    events.push_back("get " + textOf(jseFuncVar(cx, 0)));
    jseReturnLong(cx, 5);
  };
  const auto put = [&] {
    events.push_back("put " + textOf(jseFuncVar(cx, 0)) + "=" + textOf(jseFuncVar(cx, 1)));
  };
  define("_get", get, jseFunc_Secure, object);
  define("_put", put, jseFunc_Secure, object);
  EXPECT_EQ(run("o.a = o.b + 1"), "6");
  EXPECT_THAT(std::exchange(events, {}), ElementsAre("get b", "put a=6"));

  jseVariable written = jseMemberEx(cx, object, "w", jseTypeNumber, jseLockWrite | jseCreateVar);
  jsePutLong(cx, written, 1);
  jsePutLong(cx, written, 2);
  EXPECT_THAT(events, IsEmpty());
  jseDestroyVariable(cx, written);
  EXPECT_THAT(std::exchange(events, {}), ElementsAre("put w=2"));

  jseVariable read = jseGetMemberEx(cx, object, "r", jseLockRead);
  EXPECT_EQ(jseGetLong(cx, read) + jseGetLong(cx, read), 10);
  EXPECT_THAT(events, ElementsAre("get r"));
}

}  // namespace
}  // namespace jse::test
