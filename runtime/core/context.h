#pragma once

#include <array>
#include <cstdint>

#include "runtime/core/atoms.h"
#include "runtime/core/builtin.h"
#include "runtime/core/errors.h"
#include "runtime/core/heap.h"
#include "runtime/core/heap_vector.h"
#include "runtime/core/observation.h"

namespace jse {

class OptimizingTier;
class SourceCompiler;
struct DeclaringScript;
struct HostState;
struct MegamorphicCache;
struct RegExpState;
struct StackChunk;

// Shapes that are needed too often to look up. Each is null until its first use.
struct CommonShapes {
  Shape* object;
  Shape* array;
  Shape* closure;
  Shape* nativeFunction;
  Shape* string;  // stands for primitive strings in inline caches
  Shape* arguments;
  Shape* strictArguments;
  Shape* mappedArguments;
  Shape* forInIterator;
  Shape* regExp;
  Shape* regExpMatch;
};

// One world of script objects, and everything the engine knows while it runs there. It belongs to
// one thread at a time.
class Context {
 public:
  using Library = std::array<const BuiltinObject*, kIntrinsicCount>;

  Context(Collector& collector, const Library& library)
      : heap(*this, collector), library_(library) {}

  Object* intrinsic(Intrinsic id) {
    Object* object = intrinsics_[static_cast<size_t>(id)];
    return object != nullptr ? object : makeIntrinsic(id);
  }
  Object* global() { return intrinsic(Intrinsic::Global); }

  // Whether a library object, or a script's list of globals, gives its properties one at a time, as
  // they are looked for. That saves memory, but they are then listed in the order of first use.
  bool isFrugal() const { return options::kMinMemory || hasFixedHeap; }

  // Native code that recurses calls this at each level. It throws a RangeError.
  void checkNativeStack() {
    if (nativeStackIsLow()) {
      throwStackOverflow(*this);
    }
  }
  bool nativeStackIsLow() const {
    return reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) < nativeStackLimit;
  }

  // Compiled code recurses on the C stack. When that runs short the interpreter takes over, so a
  // script may go as deep with the JIT as without it.
  static constexpr uintptr_t kCompiledCodeMargin = uintptr_t{96} << 10;
  bool hasRoomForCompiledCode() const {
    return reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) >=
           nativeStackLimit + kCompiledCodeMargin;
  }

  void sweepWeakSets() {
    atoms.sweep(heap.collector());
    transitions.sweep(heap.collector());
  }

  // The running call.
  Frame* frame = nullptr;
  Observations observations;
  // Array.prototype and Object.prototype have no indexed property, so a hole reads as undefined.
  bool prototypesHaveNoElements = true;
  bool hasFixedHeap = false;
  CommonShapes shapes{};
  MegamorphicCache* megamorphicCache = nullptr;
  uintptr_t nativeStackLimit = 0;
  Heap heap;

  AtomTable atoms;
  WeakSet transitions;  // every shared shape, by its parent and last property
  StackChunk* stack = nullptr;
  DeclaringScript* declaringScripts = nullptr;  // whose globals are not all made yet
  CatchPoint* catchPoint = nullptr;
  Value exception = Value::undefined();
  StackTrace* exceptionTrace = nullptr;  // where it was thrown, if it is not an error
  Object* outOfMemoryError = nullptr;

  // What is plugged in; each may be null.
  SourceCompiler* compiler = nullptr;
  OptimizingTier* tier = nullptr;
  HeapVector<uintptr_t> tierRoots;  // what compiled code refers to
  HostState* host = nullptr;        // the C API's

  // The library's own.
  RegExpState* regExpState = nullptr;
  uint64_t randomState = 0;  // zero until it is seeded

 private:
  Object* makeIntrinsic(Intrinsic id);

  const Library& library_;
  std::array<Object*, kIntrinsicCount> intrinsics_{};
};

}  // namespace jse
