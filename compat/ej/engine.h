#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "ej.h"
#include "seall.h"

struct ejSymbols : std::enable_shared_from_this<ejSymbols> {
  struct Variable {
    std::string text;
    bool isString = false;  // a script has made it one, so it stays one even if it spells a number
  };

  std::map<std::string, Variable, std::less<>> variables;
  std::map<std::string, ejFunction, std::less<>> functions;
  std::shared_ptr<ejSymbols> heldByHost;  // itself, from symOpen to symClose
};

namespace jse::ej {

// A context whose scripts each get a global object of their own. That holds the script's `var`s,
// and passes all other names on to the tables.
class Engine {
 public:
  // Null if there is no such engine.
  static std::shared_ptr<Engine> find(int id);

  explicit Engine(int id) : id_(id) {}
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  bool start();
  // Gives the error, if there is one.
  std::optional<std::string> evaluate(const char* script);

  // Of the running script. They give null or false if it has no such variable.
  std::string* findLocal(const char* name);
  bool setLocal(const char* name, const char* value);

  std::shared_ptr<ejSymbols> variables;
  std::shared_ptr<ejSymbols> functions;
  std::string result;
  std::string error;
  void* userHandle = nullptr;
  void (*traceHandler)(int eid, const char_t* text) = nullptr;
  ejTables tables{};

 private:
  // The wrapper functions that the prelude calls.
  template <void (Engine::*Method)()>
  static void wrapper(jseContext context);
  void readVariable();
  void isStringVariable();
  void writeVariable();
  void hasFunction();
  void callFunction();

  std::string argument(uint position) const;
  jseVariable makeString(std::string_view text) const;
  // The caller owns the result, which is NULL after an error.
  jseVariable callHelper(const char* name, jseVariable first,
                         std::initializer_list<const char*> texts);

  int id_;
  jseContext context_ = nullptr;  // while a wrapper function runs, the one that it was given
  jseVariable helpers_ = nullptr;
  jseVariable scope_ = nullptr;  // of the running script
  std::map<std::string, std::string> localTexts_;
};

// Adds `trace` and the database's functions, unless the table has others of their names.
void addStandardFunctions(ejSymbols& table);

std::optional<int> parseInteger(std::string_view text);

}  // namespace jse::ej
