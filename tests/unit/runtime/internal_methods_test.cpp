// An exotic object that passes every internal method on to a target, as a Proxy with no traps does.

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/vm/source_compiler.h"
#include "tests/unit/runtime/context_fixture.h"

namespace jse {
namespace {

struct Forwarder : Object {
  Forwarder(Shape* initialShape, Object* to) : Object(initialShape), target(to) {}

  Object* target;
};

template <auto Method, typename... Rest>
auto forwardTo(Context& cx, Object* self, Rest... rest) {
  return Method(cx, static_cast<Forwarder*>(self)->target, rest...);
}

constexpr InternalMethods kForwarding = {
    .getPrototypeOf = forwardTo<ordinary::getPrototypeOf>,
    .setPrototypeOf = forwardTo<ordinary::setPrototypeOf, Object*>,
    .isExtensible = forwardTo<ordinary::isExtensible>,
    .preventExtensions = forwardTo<ordinary::preventExtensions>,
    .getOwnProperty = forwardTo<ordinary::getOwnProperty, PropertyKey>,
    .defineOwnProperty =
        forwardTo<ordinary::defineOwnProperty, PropertyKey, const PropertyDescriptor&, OnFailure>,
    .hasProperty = forwardTo<ordinary::hasProperty, PropertyKey>,
    .get = forwardTo<ordinary::get, PropertyKey, Value>,
    .set = forwardTo<ordinary::set, PropertyKey, Value, Value, OnFailure>,
    .deleteProperty = forwardTo<ordinary::deleteProperty, PropertyKey, OnFailure>,
    .ownKeys = forwardTo<ordinary::ownKeys, KeyFilter>};

class ExoticObjects : public ContextFixture {
 protected:
  ExoticObjects() {
    evaluate("function Base() {} Base.prototype.inherited = 1; var target = new Base();");
    run([&] {
      Object* target = getProperty(cx, cx.global(), key("target")).asObject();
      Shape* shape = Shape::exotic(cx, ObjectKind::Plain, nullptr, kForwarding);
      defineValue(cx, cx.global(), key("exotic"), cx.heap.make<Forwarder>(shape, target));
    });
  }

  std::string evaluate(const char* source) {
    std::string_view text;
    run([&] { text = toString(cx, indirectEval(cx, String::fromUtf8(cx, source)))->toUtf8(cx); });
    return std::string(text);
  }
};

TEST_F(ExoticObjects, AnswerForTheirProperties) {
  EXPECT_EQ(evaluate("exotic.a = 2; exotic[0] = 3; [target.a, target[0], exotic.inherited]"),
            "2,3,1");
  EXPECT_EQ(evaluate("['a' in exotic, 'b' in exotic, exotic.hasOwnProperty('a')]"),
            "true,false,true");
  EXPECT_EQ(evaluate("var keys = []; for (var k in exotic) keys.push(k); keys"), "0,a,inherited");
  EXPECT_EQ(evaluate("JSON.stringify(exotic)"), R"({"0":3,"a":2})");
  EXPECT_EQ(evaluate("[delete exotic.a, 'a' in target]"), "true,false");
}

TEST_F(ExoticObjects, TakeAndGiveDescriptors) {
  EXPECT_EQ(evaluate("Object.defineProperty(exotic, 'a', {value: 5}); exotic.a = 6; "
                     "[target.a, Object.getOwnPropertyDescriptor(exotic, 'a').writable]"),
            "5,false");
  EXPECT_EQ(evaluate("[Object.keys(exotic).length, Object.getOwnPropertyNames(exotic)]"), "0,a");
  EXPECT_EQ(
      evaluate("Object.freeze(exotic); [Object.isFrozen(target), Object.isExtensible(exotic)]"),
      "true,false");
}

TEST_F(ExoticObjects, AnswerForTheirPrototype) {
  EXPECT_EQ(evaluate("Object.getPrototypeOf(exotic) === Base.prototype"), "true");
  EXPECT_EQ(evaluate("var n = 0; for (var i = 0; i < 100; i++) n += exotic instanceof Base; n"),
            "100");
  EXPECT_EQ(evaluate("exotic.__proto__ = Array.prototype; target instanceof Array"), "true");
}

TEST_F(ExoticObjects, PassOnTheReceiver) {
  evaluate(
      "Object.defineProperty(target, 'self', "
      "{get: function () { return this; }, set: function (v) { this.given = v; }}); "
      "var heir = Object.create(exotic);");
  EXPECT_EQ(evaluate("[exotic.self === exotic, heir.self === heir, 'self' in heir]"),
            "true,true,true");
  EXPECT_EQ(
      evaluate("heir.self = 1; heir.own = 2; [Object.keys(heir), Object.keys(target).length]"),
      "given,own,0");
}

TEST_F(ExoticObjects, AreNeverCached) {
  EXPECT_EQ(
      evaluate("var heir = Object.create(exotic), sum = 0; "
               "for (var i = 0; i < 100; i++) { target.n = i; sum += exotic.n + heir.n; } sum"),
      "9900");
}

}  // namespace
}  // namespace jse
