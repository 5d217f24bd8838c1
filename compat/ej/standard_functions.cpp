// `trace`, and the functions on the host's tables.

#include <charconv>
#include <cstdio>
#include <span>

#include "compat/ej/engine.h"

namespace jse::ej {
namespace {

using Arguments = std::span<char* const>;

// Which arguments a function has beside those that say where.
struct Overloads {
  size_t fewest;
  size_t firstWithDatabase;
  size_t most;
};

int fail(Engine& engine, const std::string& message) {
  engine.error = message;
  return -1;
}

// From ([database,] table [, column [, row [, period]]]).
std::optional<ejCell> cellOf(Arguments arguments, const Overloads& counts) {
  if (arguments.size() < counts.fewest || arguments.size() > counts.most) {
    return std::nullopt;
  }
  ejCell cell = {"primary", nullptr, nullptr, nullptr, 0, 0};
  if (arguments.size() >= counts.firstWithDatabase) {
    cell.database = arguments.front();
    arguments = arguments.subspan(1);
  }
  const auto at = [&](size_t index) {
    return index < arguments.size() ? arguments[index] : nullptr;
  };
  cell.table = at(0);
  cell.column = at(1);
  cell.key = at(2);
  const std::optional<int> period = at(3) != nullptr ? parseInteger(at(3)) : 0;
  cell.period = period.value_or(0);
  return period ? std::optional(cell) : std::nullopt;
}

// A row that is not a number is a key.
std::optional<ejCell> numberedCellOf(Arguments arguments) {
  std::optional<ejCell> cell = cellOf(arguments, {2, 4, 5});
  if (const std::optional<int> row =
          cell && cell->key != nullptr ? parseInteger(cell->key) : std::nullopt) {
    cell->row = *row;
    cell->key = nullptr;
  }
  return cell;
}

int failAt(Engine& engine, const char* action, const ejCell& cell) {
  return fail(engine, std::string("cannot ") + action + " " + cell.table + "." + cell.column +
                          " in row " + (cell.key != nullptr ? cell.key : std::to_string(cell.row)));
}

const char* readCell(const Engine& engine, const ejCell& cell) {
  return engine.tables.read != nullptr ? engine.tables.read(engine.tables.data, &cell) : nullptr;
}

int read(Engine& engine, int /*id*/, Arguments arguments) {
  const std::optional<ejCell> cell = numberedCellOf(arguments);
  if (!cell) {
    return fail(engine,
                "it takes (table, column[, row]) or (primary, table, column, row[, period])");
  }
  const char* value = readCell(engine, *cell);
  engine.result = value != nullptr ? value : "";
  return value != nullptr ? 0 : failAt(engine, "read", *cell);
}

int readKeyed(Engine& engine, int /*id*/, Arguments arguments) {
  const std::optional<ejCell> cell = cellOf(arguments, {3, 4, 5});
  if (!cell) {
    return fail(engine, "it takes (table, column, key) or (primary, table, column, key[, period])");
  }
  const char* value = readCell(engine, *cell);
  engine.result = value != nullptr ? value : "-1";
  return 0;
}

int write(Engine& engine, int /*id*/, Arguments arguments) {
  const std::optional<ejCell> cell =
      arguments.empty() ? std::nullopt : numberedCellOf(arguments.first(arguments.size() - 1));
  if (!cell) {
    return fail(
        engine,
        "it takes (table, column[, row], data) or (primary, table, column, row[, period], data)");
  }
  const ejTables& tables = engine.tables;
  const bool isWritten =
      tables.write != nullptr && tables.write(tables.data, &*cell, arguments.back()) >= 0;
  return isWritten ? 0 : failAt(engine, "write", *cell);
}

int countRows(Engine& engine, int /*id*/, Arguments arguments) {
  const std::optional<ejCell> cell = cellOf(arguments, {1, 2, 2});
  if (!cell) {
    return fail(engine, "it takes ([primary,] table)");
  }
  const ejTables& tables = engine.tables;
  const int count = tables.countRows != nullptr ? tables.countRows(tables.data, &*cell) : -1;
  engine.result = std::to_string(count);
  return count >= 0 ? 0 : fail(engine, std::string("there is no table ") + cell->table);
}

int trace(Engine& engine, int id, Arguments arguments) {
  if (arguments.size() != 1) {
    return fail(engine, "it takes one string");
  }
  if (engine.traceHandler != nullptr) {
    engine.traceHandler(id, arguments.front());
  } else {
    std::fprintf(stderr, "%s\n", arguments.front());
  }
  return 0;
}

template <int (*Function)(Engine&, int, Arguments)>
int adapted(int id, void* /*handle*/, int argc, char_t** argv) {
  const std::shared_ptr<Engine> engine = Engine::find(id);
  if (engine == nullptr) {
    return -1;
  }
  // A host may call it too.
  if (argc < 0 || (argc > 0 && argv == nullptr)) {
    return fail(*engine, "argc is negative, or argv is NULL");
  }
  return Function(*engine, id, {argv, argv + argc});
}

}  // namespace

void addStandardFunctions(ejSymbols& table) {
  table.functions.insert({{"dbRead", adapted<read>},
                          {"dbReadKeyed", adapted<readKeyed>},
                          {"dbWrite", adapted<write>},
                          {"dbGetTableNrow", adapted<countRows>},
                          {"trace", adapted<trace>}});
}

std::optional<int> parseInteger(std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                  : std::nullopt;
}

}  // namespace jse::ej
