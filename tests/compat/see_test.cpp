// SEE's interpreters, inputs, values, strings, errors and memory.

#include <gc/gc.h>
#include <climits>

#include <cerrno>
#include <cfloat>
#include <climits>
#include <thread>
#include <utility>
#include <vector>

#include "tests/compat/see_fixture.h"
#include "tests/harness/turkish_locale.h"

namespace {

using testing::HasSubstr;

TEST_F(SeeTest, EvaluatesInSeparateInterpreters) {
  EXPECT_EQ(run("var x = 6; x * 7"), "42");
  std::thread([] {
    SEE_interpreter other;
    SEE_interpreter_init(&other);
    SEE_value result{};
    SEE_Global_eval(&other, SEE_input_utf8(&other, "var _get = 1; typeof x"), &result);
    EXPECT_EQ(::textOf(result.u.string), "undefined");
    SEE_interpreter_free(&other);
  }).join();
  SEE_Global_eval(interp, SEE_input_string(interp, SEE_string_sprintf(interp, "x = '😀'")),
                  nullptr);
  EXPECT_EQ(run("x.length + x"), "2😀");
}

TEST_F(SeeTest, ReadsFiles) {
  const auto runFile = [&](std::string bytes, const char* encoding) {
    SEE_input* input =
        SEE_input_file(interp, fmemopen(bytes.data(), bytes.size(), "r"), "a.js", encoding);
    input->first_lineno = 10;
    SEE_value result{};
    const std::string thrown = thrownBy([&] { SEE_Global_eval(interp, input, &result); });
    SEE_INPUT_CLOSE(input);
    return thrown == "nothing" ? textOf(result) : thrown;
  };
  EXPECT_EQ(runFile("\xEF\xBB\xBF'é'", nullptr), "é");
  EXPECT_EQ(runFile(std::string("\xFE\xFF\0'\0\xE9\0'", 8), nullptr), "é");
  EXPECT_EQ(runFile("'\xE9'", "ISO-8859-1"), "é");
  EXPECT_EQ(runFile("\n'\xE9'", nullptr),
            "SyntaxError: Line 11 of the input is not valid in its encoding");
  EXPECT_THAT(runFile("\n(;", nullptr), HasSubstr("SyntaxError: a.js:11: expected an expression"));
  EXPECT_THAT(thrownBy([&] { SEE_input_file(interp, stdin, "a.js", "klingon"); }),
              HasSubstr("unknown"));
}

TEST_F(SeeTest, TakesAHostsInput) {
  // It gives 1, 2, 3, and then ends or throws.
  static constexpr SEE_inputclass kDigits = {
      [](SEE_input* input) {
        input->eof = input->lookahead == '3' ? 1 : 0;
        if (input->eof != 0 && input->first_lineno == 0) {
          SEE_error_throw(input->interpreter, input->interpreter->Error, "cut off");
        }
        return input->lookahead++;
      },
      nullptr};
  SEE_input input = {&kDigits, 0, '1', nullptr, 1, interp};
  SEE_value result{};
  SEE_Global_eval(interp, &input, &result);
  EXPECT_EQ(result.u.number, 123);
  input = {&kDigits, 0, '1', nullptr, 0, interp};
  EXPECT_EQ(thrownBy([&] { SEE_Global_eval(interp, &input, nullptr); }), "Error: cut off");

  SEE_input* text = SEE_input_utf8(interp, "é\xFF");
  EXPECT_EQ(SEE_INPUT_NEXT(text), 0xE9);
  EXPECT_EQ(text->lookahead, SEE_INPUT_BADCHAR);
}

TEST_F(SeeTest, SetsAndConvertsValues) {
  SEE_value value{};
  SEE_value result{};
  SEE_SET_NULL(&value);
  EXPECT_THAT(thrownBy([&] { SEE_ToObject(interp, &value, &result); }), HasSubstr("TypeError"));
  SEE_SET_UNDEFINED(&value);
  SEE_ToNumber(interp, &value, &result);
  EXPECT_TRUE(SEE_NUMBER_ISNAN(&result) && !SEE_NUMBER_ISFINITE(&result));
  SEE_SET_NUMBER(&value, -SEE_Infinity);
  EXPECT_TRUE(SEE_NUMBER_ISNINF(&value) && SEE_NUMBER_ISINF(&value) && !SEE_NUMBER_ISPINF(&value));
  SEE_ToInteger(interp, &value, &result);
  EXPECT_EQ(result.u.number, -DBL_MAX);
  SEE_SET_STRING(&value, name("-1.5"));
  EXPECT_EQ(SEE_ToInt32(interp, &value), -1);
  EXPECT_EQ(SEE_ToUint32(interp, &value), 0xFFFFFFFF);
  EXPECT_EQ(SEE_ToUint16(interp, &value), 0xFFFF);
  SEE_ToBoolean(interp, &value, &result);
  EXPECT_TRUE(SEE_VALUE_GET_TYPE(&result) == SEE_BOOLEAN && result.u.boolean);
  SEE_SET_BOOLEAN(&value, 256);
  SEE_ToObject(interp, &value, &result);
  EXPECT_EQ(result.u.object->Prototype, interp->Boolean_prototype);

  SEE_value both =
      evaluate("({valueOf: function () { return 1; }, toString: function () { return 'a'; }})");
  SEE_SET_OBJECT(&value, interp->String);
  SEE_ToPrimitive(interp, &both, &value, &result);
  SEE_VALUE_COPY(&value, &result);
  SEE_ToPrimitive(interp, &both, nullptr, &result);
  EXPECT_EQ(textOf(value) + textOf(result), "a1");
}

TEST_F(SeeTest, BuildsStrings) {
  SEE_string* string = SEE_string_new(interp, 0);
  SEE_string_addch(string, 0x20AC);
  SEE_string_append_int(string, INT32_MIN);
  SEE_string* copy = SEE_string_dup(interp, string);
  string->length = 3;
  SEE_string_append(string, string);
  EXPECT_EQ(::textOf(SEE_string_concat(interp, string, SEE_string_substr(interp, copy, 9, 3))),
            "€-2€-2648");
  EXPECT_EQ(::textOf(SEE_string_literal(interp, SEE_string_sprintf(interp, "%s\"\n\1€", "é"))),
            R"("\xE9\"\n\x01\u20AC")");
  EXPECT_THAT(thrownBy([&] { SEE_string_substr(interp, copy, 10, 3); }), HasSubstr("RangeError"));
  EXPECT_EQ(SEE_string_cmp(name("a"), name("ab")), -1);
  EXPECT_EQ(SEE_string_cmp(copy, copy), 0);

  EXPECT_EQ(SEE_intern(interp, evaluate("'a' + 'b'").u.string), name("ab"));
  EXPECT_THAT(thrownBy([&] { SEE_string_addch(name("ab"), 'c'); }), HasSubstr("interned"));
}

SEE_string* format(SEE_interpreter* interp, const char* text, ...) {
  va_list arguments;
  va_start(arguments, text);
  SEE_string* string = SEE_string_vsprintf(interp, text, arguments);
  va_end(arguments);
  return string;
}

TEST_F(SeeTest, ThrowsErrors) {
  EXPECT_EQ(run("throw 5"), "5");
  EXPECT_EQ(
      thrownBy([&] { SEE_error_throw_string(interp, interp->URIError, format(interp, "%3d", 7)); }),
      "URIError:   7");
  EXPECT_EQ(thrownBy([&] { SEE_error_throw(interp, interp->EvalError, nullptr); }), "EvalError");
  EXPECT_EQ(thrownBy([&] {
              errno = ENOENT;
              SEE_error_throw_sys(interp, interp->Error, "open %s", "a");
            }),
            "Error: open a: No such file or directory");
  SEE_object* ownError = SEE_Error_make(interp, name("DiskError"));
  define("DiskError", ownError);
  EXPECT_EQ(thrownBy([&] { SEE_error_throw(interp, ownError, "full"); }), "DiskError: full");
  EXPECT_EQ(
      run("var e = DiskError(); [e instanceof DiskError, e instanceof Error, DiskError.name]"),
      "true,true,DiskError");
}

TEST_F(SeeTest, NestsTryBlocks) {
  static int steps;
  steps = 0;
  EXPECT_EQ(thrownBy([&] {
              SEE_try_context_t context;
              SEE_TRY(interp, context) {
                steps++;
                continue;
              }
              SEE_DEFAULT_CATCH(interp, context);
              SEE_TRY(interp, context) {
                SEE_value value = evaluate("'inner'");
                SEE_THROW(interp, &value);
              }
              steps++;
              SEE_DEFAULT_CATCH(interp, context);
              steps++;
            }),
            "inner");
  EXPECT_EQ(steps, 2);
  EXPECT_EQ(interp->try_context, nullptr);
}

TEST_F(SeeTest, AbortsOutsideAnyTryBlock) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(
      {
        SEE_abort = [](SEE_interpreter* /*interp*/) { std::_Exit(7); };
        evaluate("null.x");
      },
      testing::ExitedWithCode(7), "<object Error: Cannot read.*outside any SEE_TRY");
}

TEST_F(SeeTest, PrintsValues) {
  EXPECT_EQ(printed([&](FILE* file) {
              for (const char* source : {"undefined", "1.5", "'a\\n'", "[]"}) {
                SEE_value value = evaluate(source);
                SEE_PrintValue(interp, &value, file);
              }
              SEE_PrintObject(interp, interp->Math, file);
            }),
            R"(undefined1.5"a\n"<object Array><object Math>)");
}

constexpr const char* kMakeGarbage =
    "for (var i = 0, kept = []; i < 200000; i++) kept[i % 100] = {n: i};";

TEST_F(SeeTest, KeepsWhatStaticDataPointsTo) {
  static SEE_value* values;
  values = SEE_NEW_ARRAY(interp, SEE_value, 100);
  for (int i = 0; i < 100; i++) {
    values[i] = evaluate("['kept']");
  }
  GC_gcollect();
  run(kMakeGarbage);
  for (int i = 0; i < 100; i++) {
    ASSERT_EQ(textOf(values[i]), "kept");
  }
}

TEST_F(SeeTest, LetsGoOfWhatHasCrossed) {
  const auto cross = [](SEE_interpreter* each, SEE_object* /*self*/, SEE_object* /*receiver*/,
                        int /*argc*/, SEE_value** /*argv*/, SEE_value* result) {
    SEE_SET_OBJECT(result, SEE_cfunction_make(each, nullptr, nullptr, 0));
  };
  define("cross", SEE_cfunction_make(interp, cross, nullptr, 1));
  run("for (var i = 0; i < 20000; i++) cross(new Array(500).join('x').split(''))['name' + i];");
  GC_gcollect();
  EXPECT_LT(GC_get_memory_use(), 20'000'000);
}

TEST_F(SeeTest, AllocatesThroughTheHooks) {
  static std::vector<std::vector<std::byte>> blocks;
  static bool isFull;
  isFull = false;
  const auto oldMalloc =
      std::exchange(SEE_mem_malloc_hook, [](SEE_interpreter* /*interp*/, unsigned size) -> void* {
        return isFull ? nullptr : blocks.emplace_back(size).data();
      });
  const auto oldExhausted = std::exchange(SEE_mem_exhausted_hook, [](SEE_interpreter* each) {
    isFull = false;
    SEE_error_throw(each, each->RangeError, "full");
  });
  SEE_value* held = SEE_NEW(interp, SEE_value);
  EXPECT_EQ(reinterpret_cast<std::byte*>(held), blocks.back().data());
  *held = evaluate("['kept']");
  GC_gcollect();
  run(kMakeGarbage);
  EXPECT_EQ(textOf(*held), "kept");
  isFull = true;
  EXPECT_EQ(thrownBy([&] { SEE_string_new(interp, 0); }), "RangeError: full");
  EXPECT_EQ(thrownBy([&] { static_cast<void>(SEE_NEW_ARRAY(interp, double, SIZE_MAX / 2)); }),
            "RangeError: full");
  SEE_mem_malloc_hook = oldMalloc;
  SEE_mem_exhausted_hook = oldExhausted;
}

TEST_F(SeeTest, RefusesAbsurdCounts) {
  EXPECT_EQ(thrownBy([&] { SEE_string_new(interp, UINT_MAX); }),
            "RangeError: A string cannot have a length of 4294967295");
  SEE_object* function = evaluate("var calls = 0; (function () { calls++; })").u.object;
  SEE_value result{};
  SEE_value* argument = &result;
  for (const int count : {-1, INT_MIN, INT_MAX}) {
    const std::string error =
        "RangeError: A call cannot have " + std::to_string(count) + " arguments";
    EXPECT_EQ(
        thrownBy([&] { SEE_OBJECT_CALL(interp, function, nullptr, count, &argument, &result); }),
        error);
    EXPECT_EQ(thrownBy([&] {
                SEE_OBJECT_CONSTRUCT(interp, function, nullptr, count, &argument, &result);
              }),
              error);
  }
  EXPECT_EQ(thrownBy([&] { SEE_OBJECT_CALL(interp, function, nullptr, 1, nullptr, &result); }),
            "TypeError: The host has given NULL for the arguments");
  EXPECT_EQ(run("calls"), "0");
}

TEST_F(SeeTest, SystemErrorsIgnoreTheHostsLocale) {
  const jse::test::TurkishLocale locale;
  if (!locale.isSet()) {
    GTEST_SKIP() << jse::test::TurkishLocale::kWhyNotSet;
  }
  const auto fail = [&] {
    errno = ENOENT;
    SEE_error_throw_sys(interp, interp->Error, "open");
  };
  EXPECT_EQ(thrownBy(fail), "Error: open: No such file or directory");
}

}  // namespace
