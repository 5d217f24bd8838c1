// The calls of ej.h.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <climits>
#include <string>
#include <vector>

#include "ej.h"

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Log = std::vector<std::string>;

// Its result, or its error.
std::string run(int eid, const char* script) {
  char* error = nullptr;
  const int outcome = ejEval(eid, script, &error);
  EXPECT_EQ(outcome, error != nullptr ? -1 : 0);
  std::string text = error != nullptr ? error : ejGetResult(eid);
  bfree(error);
  return text;
}

std::string variable(int eid, const char* name) {
  char* value = nullptr;
  return ejGetVar(eid, name, &value) == 0 ? value : "none";
}

class EjTest : public testing::Test {
 protected:
  void TearDown() override { ejCloseEngine(eid); }

  int eid = ejOpenEngine(nullptr, nullptr);
};

TEST_F(EjTest, HasGlobalAndLocalVariables) {
  EXPECT_EQ(run(eid, "{ x = 1; }"), "1");
  EXPECT_EQ(run(eid, "{ before = x; var x = 5; x++; after = x; }"), "6");
  EXPECT_EQ(run(eid, "{ x = x + 1; }"), "2");
  EXPECT_EQ(run(eid, "for (var i = 0; ; i++) { if (i == 3) return i * x; }"), "6");
  EXPECT_THAT((Log{variable(eid, "x"), variable(eid, "before"), variable(eid, "after"),
                   variable(eid, "i")}),
              ElementsAre("2", "1", "6", "none"));
  EXPECT_EQ(run(eid, "function f(list) { return Math.max.apply(null, list); } f([x, 9])"), "9");
}

TEST_F(EjTest, StoresStrings) {
  ejSetGlobalVar(eid, "count", "41");
  ejSetGlobalVar(eid, "code", "007");
  ejSetVar(eid, "name", "Zoë");
  EXPECT_EQ(
      run(eid, "digits = '5'; no = 2 < 1; (count + 1) + ' ' + (code + 1) + ' ' + name.length"),
      "42 0071 3");
  EXPECT_EQ(run(eid, "if (no) digits = ''; digits + 1"), "51");
  EXPECT_EQ(variable(eid, "no"), "0");
  EXPECT_THAT(run(eid, "list = [1]"), HasSubstr("list cannot hold an object"));
}

TEST_F(EjTest, ReportsErrors) {
  EXPECT_THAT(run(eid, "x = 1;\nx = ;"), HasSubstr(":2:5: error: expected an expression"));
  EXPECT_THAT(run(eid, "y = missing;"), HasSubstr("missing is not defined"));
  EXPECT_THAT(run(eid, "function f() { f(); } f()"), HasSubstr("RangeError"));
  EXPECT_THAT(run(eid, "#include <" __FILE__ ">"), HasSubstr("cannot include"));
  EXPECT_EQ(variable(eid, "x") + variable(eid, "y"), "nonenone");
  EXPECT_EQ(ejEval(eid, "(", nullptr), -1);
  char* error = nullptr;
  EXPECT_EQ(ejEval(eid, nullptr, &error), -1);
  bfree(B_L, error);
}

int repeat(int eid, void* handle, int argc, char_t** argv) {
  char* text = nullptr;
  int count = 0;
  if (ejArgs(argc, argv, "%s %d", &text, &count) < 2) {
    ejError(eid, "%d arguments will not do", argc);
    return -1;
  }
  std::string result = static_cast<const char*>(handle);
  while (count-- > 0) {
    result += text;
  }
  ejSetResult(eid, result.c_str());
  return 0;
}

TEST_F(EjTest, CallsFunctions) {
  std::array<char, 2> prefix = {'1'};
  ejSetUserHandle(eid, prefix.data());
  EXPECT_EQ(ejGetGlobalFunction(eid, "repeat", repeat), nullptr);
  EXPECT_EQ(ejSetGlobalFunction(eid, "repeat", repeat), 0);
  EXPECT_EQ(ejGetGlobalFunction(eid, "repeat"), repeat);
  EXPECT_EQ(run(eid, "repeat = 2; repeat('ab', repeat) + (repeat(0, 1) + 5)"), "1abab15");
  EXPECT_THAT(run(eid, "repeat('ab', 'x')"), HasSubstr("repeat: 2 arguments will not do"));
  EXPECT_THAT(run(eid, "repeat('ab')"), HasSubstr("repeat: 1 arguments will not do"));
  ejSetGlobalFunction(eid, "repeat", nullptr);
  EXPECT_THAT(run(eid, "repeat('ab', 1)"), HasSubstr("TypeError"));
}

TEST_F(EjTest, TracesOnlyTheScriptsCalls) {
  ejSetGlobalFunction(eid, "repeat", repeat);
  for (const std::string statement :
       {"repeat();", "list = [1];", "repeat(Object.create(null), 1);"}) {
    EXPECT_THAT(run(eid, ("function f() {\n" + statement + "}\nf();").c_str()),
                testing::MatchesRegex("[^\n]*Error[^\n]*\n"
                                      "    at f .<text>:2:[0-9]+.\n"
                                      "    at <script> .<text>:3:[0-9]+."));
  }
}

TEST_F(EjTest, AFunctionSeesLocalsAndRunsScripts) {
  ejSetGlobalFunction(eid, "nest", [](int id, void* /*handle*/, int /*argc*/, char_t** argv) {
    const std::string local = variable(id, "x");
    const std::string inner = run(id, argv[0]);
    ejSetVar(id, "x", "7");
    ejSetResult(id, (local + " " + inner).c_str());
    return 0;
  });
  EXPECT_EQ(run(eid, "x = 1"), "1");
  EXPECT_EQ(run(eid, "var x = 2; nest('var y = 3; x + y') + ' ' + (x + 1) + ' ' + typeof y"),
            "2 4 8 undefined");
  EXPECT_EQ(variable(eid, "x"), "1");
}

TEST_F(EjTest, SharesTables) {
  sym_fd_t table = symOpen(8);
  const int first = ejOpenEngine(table, ejGetFunctionTable(eid));
  const int second = ejOpenEngine(ejGetVariableTable(first), reinterpret_cast<sym_fd_t>(-1));
  symClose(table);
  ejSetGlobalFunction(eid, "repeat", repeat);
  run(first, "shared = 20");
  EXPECT_EQ(run(first, "typeof repeat"), "function");
  ejCloseEngine(first);
  EXPECT_EQ(run(second, "++shared + typeof repeat"), "21undefined");
  EXPECT_EQ(variable(eid, "shared"), "none");
  ejCloseEngine(second);
}

TEST_F(EjTest, RefusesAClosedEngine) {
  ejSetGlobalFunction(eid, "close", [](int id, void* /*handle*/, int /*argc*/, char_t** /*argv*/) {
    ejCloseEngine(id);
    return 0;
  });
  EXPECT_EQ(ejEval(eid, "close(); x = 1", nullptr), 0);
  EXPECT_THAT(run(eid, "1"), HasSubstr("not open"));
  EXPECT_EQ(ejSetGlobalFunction(eid, "repeat", repeat), -1);
  EXPECT_EQ(ejGetResult(-1), nullptr);
  EXPECT_EQ(variable(eid, "x"), "none");
}

TEST_F(EjTest, Traces) {
  testing::internal::CaptureStderr();
  run(eid, "trace('in loop')");
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "in loop\n");
  ejSetTraceHandler(eid, [](int id, const char_t* text) { ejSetGlobalVar(id, "traced", text); });
  EXPECT_EQ(run(eid, "trace(1 + 2); traced"), "3");
}

// Gives whether there is such a table.
bool note(void* data, const ejCell* cell, const std::string& more) {
  static_cast<Log*>(data)->push_back(
      std::string(cell->database) + " " + cell->table + " " +
      (cell->column != nullptr ? cell->column : "-") + " " +
      (cell->key != nullptr ? std::string("key=") + cell->key : std::to_string(cell->row)) + " " +
      std::to_string(cell->period) + more);
  return cell->table == std::string("t");
}

TEST_F(EjTest, UsesTheHostsTables) {
  EXPECT_THAT(run(eid, "dbRead('t', 'c')"), HasSubstr("dbRead: cannot read t.c in row 0"));
  Log log;
  const ejTables tables = {
      [](void* data, const ejCell* cell) { return note(data, cell, "") ? "4" : nullptr; },
      [](void* data, const ejCell* cell, const char_t* value) {
        return note(data, cell, std::string(" = ") + value) ? 0 : -1;
      },
      [](void* data, const ejCell* cell) { return note(data, cell, "") ? 10 : -1; }, &log};
  ejSetTables(eid, &tables);
  EXPECT_EQ(run(eid, R"(
      dbWrite("t", "c", "v"); dbWrite("t", "c", "rule", "v"); dbWrite("d", "t", "c", 2, "v");
      dbWrite("d", "t", "c", 2, 9, "v");
      dbRead("t", "c") + dbRead("t", "c", 1) + dbRead("d", "t", "c", 2) + dbRead("d", "t", "c", 2, 9) +
      dbReadKeyed("t", "c", 5) + dbReadKeyed("d", "t", "c", "k") + dbReadKeyed("d", "u", "c", "k", 9) +
      dbGetTableNrow("t") + dbGetTableNrow("d", "t"))"),
            "43");
  EXPECT_THAT(log, ElementsAre("primary t c 0 0 = v", "primary t c key=rule 0 = v", "d t c 2 0 = v",
                               "d t c 2 9 = v", "primary t c 0 0", "primary t c 1 0", "d t c 2 0",
                               "d t c 2 9", "primary t c key=5 0", "d t c key=k 0", "d u c key=k 9",
                               "primary t - 0 0", "d t - 0 0"));
  for (const char* script :
       {"dbRead('t')", "dbWrite()", "dbReadKeyed('t', 'c')", "dbGetTableNrow()", "trace()"}) {
    EXPECT_THAT(run(eid, script), HasSubstr("it takes"));
  }
  EXPECT_THAT(run(eid, "dbWrite('u', 'c', 1)"), HasSubstr("cannot write u.c"));
  EXPECT_THAT(run(eid, "dbGetTableNrow('u')"), HasSubstr("no table u"));
}

TEST_F(EjTest, RefusesAbsurdCounts) {
  std::array<char, 2> digit = {'7'};
  std::array<char*, 2> arguments = {digit.data(), nullptr};
  int first = 0;
  int second = 0;
  EXPECT_EQ(ejArgs(-1, arguments.data(), "%d %d", &first, &second), 0);
  EXPECT_EQ(ejArgs(INT_MAX, arguments.data(), "%d %d", &first, &second), 1);
  EXPECT_EQ(first, 7);
  const ejFunction trace = ejGetGlobalFunction(eid, "trace");
  ASSERT_NE(trace, nullptr);
  for (const int count : {-1, INT_MAX}) {
    EXPECT_EQ(trace(eid, nullptr, count, arguments.data()), -1);
  }
  EXPECT_EQ(trace(eid, nullptr, 1, nullptr), -1);
}

}  // namespace
