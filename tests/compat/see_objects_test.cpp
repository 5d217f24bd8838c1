// SEE's objects: the engine's, the host's, and native ones.

#include <gc/gc.h>

#include "tests/compat/see_fixture.h"

namespace {

using testing::HasSubstr;

std::string namesIn(SEE_interpreter* interp, SEE_enum* names) {
  std::string all;
  while (const SEE_string* name = SEE_ENUM_NEXT(interp, names, nullptr)) {
    all += textOf(name);
  }
  return all;
}

TEST_F(SeeTest, UsesAScriptsObject) {
  SEE_object* object = evaluate("var o = {a: 1, get b() { throw 'b'; }}; o").u.object;
  EXPECT_EQ(evaluate("o").u.object, object);
  EXPECT_EQ(object->Prototype, interp->Object_prototype);
  SEE_value value{};
  SEE_OBJECT_GET(interp, object, name("a"), &value);
  SEE_OBJECT_PUT(interp, object, name("c"), &value, SEE_ATTR_READONLY | SEE_ATTR_DONTDELETE);
  SEE_OBJECT_PUT(interp, object, name("d"), &value, SEE_ATTR_DONTENUM);
  EXPECT_EQ(run("o.c = 2; o.d++; [delete o.c, o.c, o.d, Object.keys(o)]"), "false,1,2,a,b,c");
  EXPECT_EQ(thrownBy([&] { SEE_OBJECT_GET(interp, object, name("b"), &value); }), "b");
  EXPECT_TRUE(SEE_OBJECT_CANPUT(interp, object, name("new")));
  EXPECT_FALSE(SEE_OBJECT_CANPUT(interp, object, name("c")));
  EXPECT_TRUE(SEE_OBJECT_HASPROPERTY(interp, object, name("toString")));
  EXPECT_FALSE(SEE_OBJECT_DELETE(interp, object, name("c")));
  EXPECT_TRUE(SEE_OBJECT_DELETE(interp, object, name("a")));
  SEE_OBJECT_DEFAULTVALUE(interp, object, nullptr, &value);
  EXPECT_EQ(textOf(value), "[object Object]");

  ASSERT_TRUE(SEE_OBJECT_HAS_ENUMERATOR(object));
  SEE_enum* names = SEE_OBJECT_ENUMERATOR(interp, object);
  EXPECT_EQ(namesIn(interp, names), "bc");
  SEE_ENUM_RESET(interp, names);
  EXPECT_EQ(namesIn(interp, names), "bc");
  EXPECT_FALSE(SEE_OBJECT_HAS_CALL(object) || SEE_OBJECT_HAS_CONSTRUCT(object) ||
               SEE_OBJECT_HAS_HASINSTANCE(object));
  EXPECT_EQ(thrownBy([&] { SEE_OBJECT_CALL(interp, object, nullptr, 0, nullptr, &value); }),
            "TypeError: The object has no Call method");
}

TEST_F(SeeTest, CallsAScriptsFunction) {
  SEE_object* function = SEE_Function_new(interp, name("sum"), SEE_input_utf8(interp, "a, b"),
                                          SEE_input_utf8(interp, "return this.total = a + b"));
  SEE_value number = evaluate("21");
  SEE_value** arguments = SEE_ALLOCA(2, SEE_value*);
  arguments[0] = arguments[1] = &number;
  SEE_value result{};
  SEE_object* receiver = SEE_Object_new(interp);
  SEE_OBJECT_CALL(interp, function, receiver, 2, arguments, &result);
  EXPECT_EQ(result.u.number, 42);
  SEE_OBJECT_CONSTRUCT(interp, function, nullptr, 2, arguments, &result);
  EXPECT_TRUE(SEE_OBJECT_HASINSTANCE(interp, function, &result));
  EXPECT_FALSE(SEE_OBJECT_HASINSTANCE(interp, interp->Array, &result));
  define("f", function);
  define("receiver", receiver);
  define("empty", SEE_Function_new(interp, nullptr, nullptr, nullptr));
  EXPECT_EQ(run("f.name + receiver.total + empty()"), "sum42undefined");
  EXPECT_THAT(
      thrownBy([&] { SEE_Function_new(interp, nullptr, nullptr, SEE_input_utf8(interp, "}")); }),
      HasSubstr("SyntaxError"));
}

// Calls its first argument with the rest; without one, it throws.
void apply(SEE_interpreter* interp, SEE_object* /*self*/, SEE_object* receiver, int argc,
           SEE_value** argv, SEE_value* result) {
  if (argc == 0) {
    SEE_error_throw(interp, interp->RangeError, "from C");
  }
  SEE_OBJECT_CALL(interp, argv[0]->u.object, receiver, argc - 1, argv + 1, result);
}

TEST_F(SeeTest, CallsCFunctions) {
  define("apply", SEE_cfunction_make(interp, apply, name("apply"), 1));
  EXPECT_EQ(run("[typeof apply, apply.name, apply.length, apply instanceof Function, "
                "apply(Math.max, 2, 3)]"),
            "function,apply,1,true,3");
  EXPECT_EQ(run("function self() { return this; } [apply(self) === this, apply.call(Math, self) "
                "=== Math]"),
            "true,true");
  EXPECT_THAT(run("String(apply)"), HasSubstr("native code"));
  EXPECT_THAT(run("new apply"), HasSubstr("TypeError"));
}

// A longjmp over the engine's frames would skip the `finally` blocks, and leave its stack in
// disorder.
TEST_F(SeeTest, ThrowsThroughBothSides) {
  define("apply", SEE_cfunction_make(interp, apply, nullptr, 1));
  EXPECT_EQ(run(R"(
      var log = "";
      function descend(depth) {
        try { [0].forEach(function () { depth ? apply(descend, depth - 1) : apply(); }); }
        finally { log += depth; }
      }
      descend(3))"),
            "RangeError: from C");
  EXPECT_EQ(run("for (var i = 0; i < 20000; i++) try { apply(apply); } catch (e) { last = e; } log "
                "+ last.message"),
            "0123from C");
  EXPECT_THAT(run("function endless() { apply(endless); } endless()"),
              HasSubstr("Maximum call stack"));
  EXPECT_EQ(run("1 + 1"), "2");
  EXPECT_EQ(interp->try_context, nullptr);
}

// An object with one property, `count`, that is a constructor of its like.
struct Counter {
  SEE_object object;
  double count;
};

Counter& counterOf(SEE_object* object) {
  return *reinterpret_cast<Counter*>(object);
}

int isCount(SEE_interpreter* interp, SEE_object* /*object*/, SEE_string* name) {
  return name == SEE_intern_ascii(interp, "count");
}

SEE_enum* listCount(SEE_interpreter* interp, SEE_object* /*object*/) {
  struct Names {
    SEE_enum base;
    int given;
  };
  static constexpr SEE_enumclass kClass = {
      nullptr, [](SEE_interpreter* each, SEE_enum* self, int* isHidden) {
        const int position = reinterpret_cast<Names*>(self)->given++;
        *isHidden = position == 0;
        return position < 2 ? SEE_intern_ascii(each, position == 0 ? "hidden" : "count") : nullptr;
      }};
  Names* names = SEE_NEW(interp, Names);
  names->base.enumclass = &kClass;
  return &names->base;
}

SEE_objectclass counterClass = {
    nullptr,
    [](SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* result) {
      isCount(interp, object, name) ? SEE_SET_NUMBER(result, counterOf(object).count)
                                    : SEE_SET_UNDEFINED(result);
    },
    [](SEE_interpreter* interp, SEE_object* object, SEE_string* /*name*/, SEE_value* value,
       int /*flags*/) { counterOf(object).count = SEE_ToInt32(interp, value); },
    isCount,
    isCount,
    SEE_no_delete,
    [](SEE_interpreter* interp, SEE_object* object, SEE_value* hint, SEE_value* result) {
      hint->u.object == interp->String ? SEE_SET_STRING(result, SEE_intern_ascii(interp, "text"))
                                       : SEE_SET_NUMBER(result, counterOf(object).count);
    },
    listCount,
    [](SEE_interpreter* interp, SEE_object* self, SEE_object* /*receiver*/, int argc,
       SEE_value** /*argv*/, SEE_value* result) {
      Counter* made = SEE_NEW(interp, Counter);
      *made = {*self, static_cast<double>(argc)};
      SEE_SET_OBJECT(result, &made->object);
    },
    nullptr,
    [](SEE_interpreter* /*interp*/, SEE_object* object, SEE_value* instance) -> int {
      return instance->type == SEE_OBJECT && instance->u.object->objectclass == object->objectclass;
    }};

TEST_F(SeeTest, AnswersForAHostsObject) {
  counterClass.Class = name("Counter");
  Counter counter = {{&counterClass, nullptr}, 1};
  define("c", &counter.object);
  EXPECT_EQ(run("for (var i = 0; i < 100; i++) c.count++; [c.count, c.other, 'count' in c, 0 in c, "
                "delete c.count]"),
            "101,,true,false,false");
  EXPECT_EQ(counter.count, 101);
  EXPECT_EQ(evaluate("c").u.object, &counter.object);
  EXPECT_EQ(run("[c * 2, String(c), {}.toString.call(c)]"), "202,text,[object Counter]");
  EXPECT_EQ(run("var d = new c(0, 0); [d.count, d instanceof c, {} instanceof c, d === c]"),
            "2,true,false,false");
  EXPECT_EQ(run("var all = ''; for (var k in c) all += k; with (c) count = 5; all + Object.keys(c) "
                "+ c.count"),
            "countcount5");
  EXPECT_EQ(
      run("var heir = Object.create(c); heir.own = 1; [heir.count, 'count' in heir, heir.own]"),
      "5,true,1");
  EXPECT_EQ(run("c.count = {valueOf: function () { throw 'refused'; }}"), "refused");
  EXPECT_THAT(run("'use strict'; delete c.count"), HasSubstr("Cannot delete"));
  EXPECT_THAT(run("c()"), HasSubstr("no Call method"));
}

TEST_F(SeeTest, HasMethodsThatDoNothing) {
  SEE_objectclass nothing = {
      nullptr,       SEE_no_get,          SEE_no_put,        SEE_no_canput, SEE_no_hasproperty,
      SEE_no_delete, SEE_no_defaultvalue, SEE_no_enumerator, nullptr,       nullptr,
      nullptr};
  SEE_object object = {&nothing, interp->Object_prototype};
  define("o", &object);
  EXPECT_EQ(
      run("o.a = 1; [typeof o, typeof o.a, 'a' in o, Object.keys(o).length, o instanceof Object]"),
      "object,undefined,false,0,true");
  EXPECT_EQ(run("'' + o"), "TypeError: The object has no default value");
  EXPECT_FALSE(SEE_OBJECT_CANPUT(interp, &object, name("a")));
}

SEE_objectclass nativeClass = {nullptr,
                               SEE_native_get,
                               SEE_native_put,
                               SEE_native_canput,
                               SEE_native_hasproperty,
                               SEE_native_delete,
                               SEE_native_defaultvalue,
                               SEE_native_enumerator,
                               nullptr,
                               nullptr,
                               nullptr};

TEST_F(SeeTest, KeepsANativeObjectsProperties) {
  SEE_native* native = SEE_NEW(interp, SEE_native);
  SEE_native_init(
      native, interp, &nativeClass,
      evaluate("({inherited: 1, valueOf: function () { return this.fixed[0]; }})").u.object);
  SEE_value value = evaluate("[7]");
  SEE_OBJECT_PUT(interp, &native->object, name("fixed"), &value,
                 SEE_ATTR_READONLY | SEE_ATTR_DONTDELETE);
  SEE_OBJECT_PUT(interp, &native->object, name("hidden"), &value, SEE_ATTR_DONTENUM);
  GC_gcollect();
  define("n", &native->object);
  EXPECT_EQ(run("n.fixed = n.hidden = n[0] = n.gone = 2; [delete n.fixed, delete n.gone, n + 1, "
                "n.hidden, n.inherited]"),
            "false,true,8,2,1");
  EXPECT_EQ(run("var all = []; for (var k in n) all.push(k); all + ' ' + JSON.stringify(n)"),
            R"(0,fixed,inherited,valueOf {"0":2,"fixed":[7]})");
  EXPECT_EQ(run("[n.hasOwnProperty('hidden'), n.hasOwnProperty('inherited'), 'inherited' in n, "
                "String(n)]"),
            "true,false,true,[object Object]");
  native->object.Prototype = &native->object;
  EXPECT_THAT(run("n.missing"), HasSubstr("RangeError"));
}

}  // namespace
