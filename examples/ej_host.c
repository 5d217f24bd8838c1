// Gives GoAhead's scripts the tables of an SQLite database. A table's first column is its key.
//
//   ej-host 'write(dbReadKeyed("detectors", "level", "smoke"))'

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

#include "ej.h"

struct Database {
  sqlite3* connection;
  char* answer;
};

// Runs and frees the statement. Gives its first value, or NULL.
static const char* query(struct Database* database, char* sql) {
  sqlite3_stmt* statement = NULL;
  sqlite3_free(database->answer);
  database->answer = NULL;
  if (sql != NULL &&
      sqlite3_prepare_v2(database->connection, sql, -1, &statement, NULL) == SQLITE_OK &&
      sqlite3_step(statement) == SQLITE_ROW) {
    database->answer = sqlite3_mprintf("%s", sqlite3_column_text(statement, 0));
  }
  sqlite3_finalize(statement);
  sqlite3_free(sql);
  return database->answer;
}

// The condition that picks the cell's row. %w quotes a name, and %Q a value.
static char* conditionFor(struct Database* database, const struct ejCell* cell) {
  if (cell->key == NULL) {
    return sqlite3_mprintf(
        "%d >= 0 AND rowid = (SELECT rowid FROM \"%w\" ORDER BY rowid LIMIT 1 OFFSET %d)",
        cell->row, cell->table, cell->row);
  }
  const char* key =
      query(database, sqlite3_mprintf("SELECT name FROM pragma_table_info(%Q)", cell->table));
  return sqlite3_mprintf("\"%w\" = %Q", key, cell->key);
}

static const char_t* readCell(void* data, const struct ejCell* cell) {
  return query(data, sqlite3_mprintf("SELECT t.\"%w\" FROM \"%w\" AS t WHERE %z", cell->column,
                                     cell->table, conditionFor(data, cell)));
}

static int writeCell(void* data, const struct ejCell* cell, const char_t* value) {
  char* sql = sqlite3_mprintf("UPDATE \"%w\" SET \"%w\" = %Q WHERE %z RETURNING 1", cell->table,
                              cell->column, value, conditionFor(data, cell));
  return query(data, sql) != NULL ? 0 : -1;
}

static int countRows(void* data, const struct ejCell* cell) {
  const char* count = query(data, sqlite3_mprintf("SELECT count(*) FROM \"%w\"", cell->table));
  return count != NULL ? atoi(count) : -1;
}

static int writeLine(int eid, void* handle, int argc, char_t** argv) {
  char_t* text = NULL;
  if (ejArgs(argc, argv, T("%s"), &text) < 1) {
    ejError(eid, T("it needs a string"));
    return -1;
  }
  return fprintf(handle, "%s\n", text);
}

int main(int argc, char** argv) {
  struct Database database = {NULL, NULL};
  if (argc != 2 || sqlite3_open(":memory:", &database.connection) != SQLITE_OK) {
    fprintf(stderr, "usage: %s SCRIPT\n", argv[0]);
    return EXIT_FAILURE;
  }
  sqlite3_exec(database.connection,
               "CREATE TABLE detectors (name, level);"
               "INSERT INTO detectors VALUES ('heat', 20), ('smoke', 3)",
               NULL, NULL, NULL);

  const int eid = ejOpenEngine(NULL, NULL);
  const struct ejTables tables = {readCell, writeCell, countRows, &database};
  ejSetTables(eid, &tables);
  ejSetUserHandle(eid, stdout);
  ejSetGlobalFunction(eid, T("write"), writeLine);

  char_t* error = NULL;
  const int outcome = ejEval(eid, argv[1], &error);
  if (outcome < 0) {
    fprintf(stderr, "%s\n", error);
    bfree(B_L, error);
  }
  ejCloseEngine(eid);
  sqlite3_free(database.answer);
  sqlite3_close(database.connection);
  return outcome < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
