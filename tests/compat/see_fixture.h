#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <see/see.h>

#include <cstdlib>
#include <functional>
#include <string>

// What is written to the file.
inline std::string printed(const std::function<void(FILE*)>& print) {
  char* bytes = nullptr;
  size_t size = 0;
  FILE* file = open_memstream(&bytes, &size);
  print(file);
  std::fclose(file);
  std::string text(bytes, size);
  std::free(bytes);
  return text;
}

inline std::string textOf(const SEE_string* string) {
  return printed([&](FILE* file) { SEE_string_fputs(string, file); });
}

// It is in memory that the collector does not scan.
class SeeTest : public testing::Test {
 protected:
  void SetUp() override { SEE_interpreter_init(interp); }
  void TearDown() override { SEE_interpreter_free(interp); }

  std::string textOf(SEE_value value) {
    SEE_ToString(interp, &value, &value);
    return ::textOf(value.u.string);
  }

  SEE_value evaluate(const char* source) {
    SEE_value result{};
    SEE_Global_eval(interp, SEE_input_utf8(interp, source), &result);
    return result;
  }

  // As text; or "nothing". The body keeps nothing with a destructor while it can throw.
  [[gnu::noinline]] std::string thrownBy(const std::function<void()>& body) {
    SEE_try_context_t context;
    SEE_TRY(interp, context) {
      body();
    }
    return SEE_CAUGHT(context) != nullptr ? textOf(*SEE_CAUGHT(context)) : "nothing";
  }

  // Its result or its exception, as text.
  std::string run(const char* source) {
    SEE_value result{};
    const std::string thrown = thrownBy([&] { result = evaluate(source); });
    return thrown == "nothing" ? textOf(result) : thrown;
  }

  SEE_string* name(const char* text) { return SEE_intern_ascii(interp, text); }

  void define(const char* global, SEE_object* object) {
    SEE_value value{};
    SEE_SET_OBJECT(&value, object);
    SEE_OBJECT_PUT(interp, interp->Global, name(global), &value, 0);
  }

  SEE_interpreter storage{};
  SEE_interpreter* interp = &storage;
};
