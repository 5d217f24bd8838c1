#pragma once

// What the API's handles stand for.

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "compat/wml/core/scripts.h"

struct wsValueHandle {
  jse::wml::Value value;
  std::string utf8;  // of a string
  size_t owners = 1;
};

namespace jse::wml {

// Null if there is no memory.
wsvalue toHandle(const Value& value);
Value valueOf(wsvalue handle);

// Thrown to end the host's call with this result, and no further error.
struct Exit {
  Value result;
};

}  // namespace jse::wml

struct wsContextHandle {
  // Gives whether the host wants to go on.
  bool report(const std::string& message);
  // Throws an Exit if the function ends the script.
  jse::wml::Value callWrapper(wsWrapper wrapper, std::span<const jse::wml::Value> arguments);

  void* data = nullptr;  // the host's
  wsErrorHandler errorHandler = nullptr;
  wsContinueHandler continueHandler = nullptr;
  uint32_t instructionsPerCall = 0;
  uint32_t instructionsRun = 0;
  size_t memoryLimit = size_t{256} << 20;

  jse::wml::Scripts scripts;
  std::string referer;
  std::map<std::string, const wsLibraryFunction*> libraries;
  wsBrowser browser{};
  wsDialogs dialogs{};
  std::optional<uint64_t> randomState;

  std::shared_ptr<const jse::wml::Unit> current;
  uint32_t hostCalls = 0;  // that are under way

  // What the running wrapper function has asked for. Null while there is none.
  struct WrapperRequests {
    std::optional<std::string> error;
    bool exits = false;
  };
  WrapperRequests* requests = nullptr;
};
