#pragma once

// One compiled version of a function: what it assumes, and how to get from it back to the
// interpreter.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "jit/ir/graph.h"
#include "runtime/vm/function_code.h"

namespace jse::jit {

enum class ExitReason : uint8_t {
  Type,
  Shape,
  Callee,
  Overflow,
  Bounds,
  LoopEntry,    // a loop's variable did not start as a number
  NeverRun,     // the instruction had not run when the function was compiled
  Unsupported,  // only the interpreter does this
  // From here on, no speculation has failed.
  Invalidated,  // something that the code took as constant changed while it was running
  LeftLoop,     // code for one loop has reached the loop around it
  Attention,    // see Attention
};

// A call that the interpreter must have a frame for. The checkpoint's inputs are, for each frame
// from the outermost: if it is inlined, its callee and kept arguments; then `registers`.
struct FrameLayout {
  FunctionCode* code;
  uint32_t offset;  // where the interpreter goes on
  uint32_t argumentCount;
  uint16_t resultRegister;
  bool isConstruct;
  std::vector<uint16_t> registers;
};

struct GuardInfo {
  ExitReason reason;
  // The instruction that it checks for.
  FunctionCode* code;
  uint32_t offset;

  // These are known once the graph is optimised.
  bool wasHoisted = false;
  uint32_t exitIndex = 0;

  bool hasFailed = false;
};

// A checkpoint, as it is kept after the graph is gone.
struct ExitInfo {
  struct Input {
    Rep rep;
    std::optional<uint64_t> constant;
  };

  uint32_t layoutIndex;
  std::vector<Input> inputs;
  std::vector<SunkBlock> sunkBlocks;
};

class Tier;

struct Compilation {
  enum class Status : uint8_t { Compiling, Installed, Discarded };

  Tier* tier = nullptr;
  FunctionCode* code = nullptr;        // null once the tier has dropped it
  std::optional<uint32_t> loopOffset;  // if it is entered there, in a running frame
  std::string name;

  // Running code reads this after each call.
  int32_t isValid = 1;
  std::vector<std::pair<Object*, PropertyKey>> watchedProperties;
  bool assumesNoInheritedElements = false;

  std::unique_ptr<Graph> graph;
  std::vector<std::vector<FrameLayout>> layouts;
  std::vector<GuardInfo> guards;
  std::vector<ExitInfo> exits;
  uint32_t inlinedCalls = 0;

  // The compiling thread writes these.
  Entry entry = nullptr;
  std::string error;
  double milliseconds = 0;

  Status status = Status::Compiling;
  uint32_t exitCount = 0;
};

}  // namespace jse::jit
