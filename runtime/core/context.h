#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "runtime/core/atoms.h"
#include "runtime/core/attention.h"
#include "runtime/core/builtin.h"
#include "runtime/core/errors.h"
#include "runtime/core/observation.h"
#include "runtime/heap/heap.h"
#include "runtime/heap/heap_vector.h"

namespace jse {

class Destructors;
class OptimizingTier;
class SourceCompiler;
class Stepper;
struct Callout;
struct CompiledRegExp;
struct DialectState;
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
  Shape* reference;
};

// A set of the standard library's objects, while the context is using another.
struct Realm {
  std::array<Object*, kIntrinsicCount> intrinsics{};
  CommonShapes shapes{};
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

  // Low-memory mode. A library object, or a script's list of globals, makes its properties lazily,
  // one at a time. That saves memory, but they are then listed in the order of first use.
  bool isFrugal() const { return !tuning::kEagerLibrary || hasFixedHeap; }

  // A build without Boehm knows this when it is compiled.
  bool isOnFixedHeap() const { return !options::kBoehmGc || hasFixedHeap; }

  // Native code that recurses calls this at each level. It throws a RangeError.
  void checkNativeStack() {
    if (nativeStackIsLow()) {
      throwStackOverflow(*this);
    }
  }
  bool nativeStackIsLow() const {
    return reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) < nativeStackLimit;
  }

  void setNativeStackLimit(uintptr_t limit) {
    if (std::exchange(nativeStackLimit, limit) != limit && tuning::kCaches) {
      attention.acknowledge(limit);
    }
  }

  bool hasRoomForCompiledCode() const {
    return reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) >= attention.compiledCodeLimit();
  }

  // Native code that may take long calls this now and then. It runs no script code.
  void checkInterrupt() {
    if (attention.isInterrupted()) {
      throwInterrupted(*this);
    }
  }

  // A block heap keeps some memory for what a host must do to let go of data: load a script, find a
  // member, delete one. It is for what soon becomes garbage. This holds for the rest of the
  // innermost attempt(), but not for a script that runs there.
  void allowHostReserve(bool isAllowed = true) const { catchPoint->mayUseHostReserve = isAllowed; }

  // The collector calls this before it frees anything.
  void afterMarking();

  // Exchanges the library's objects, but for the global one. A new Realm gives fresh ones.
  void swapRealm(Realm& other);

  // The running call.
  Frame* frame = nullptr;
  Observations observations;
  Attention attention;
  // Array.prototype and Object.prototype have no indexed property, so a hole reads as undefined.
  bool prototypesHaveNoElements = true;
  bool hasFixedHeap = false;
  bool isShortOfMemory = false;        // its block has run out, and has not had much room since
  bool hasExoticPrototypes = false;    // until it is set, no chain is searched for one
  bool hasComputedPrototypes = false;  // some object has a [[GetPrototypeOf]] of its own
  // Until one of these is set, nothing pays for that part of ScriptEase.
  bool hasDynamicObjects = false;
  bool hasOperators = false;
  bool hasSecurity = false;
  CommonShapes shapes{};
  MegamorphicCache* megamorphicCache = nullptr;
  uintptr_t nativeStackLimit = 0;
  Heap heap;

  AtomTable atoms;
  WeakHashTable transitions;  // every shared shape, by its parent and last property
  WeakHashTable units;        // every loaded token file, for forgetAssumptions()
  StackChunk* stack = nullptr;
  DeclaringScript* declaringScripts = nullptr;  // whose globals are not all made yet
  CatchPoint* catchPoint = nullptr;
  Value exception = Value::undefined();
  Ending ending = Ending::None;          // of the latest throw
  StackTrace* exceptionTrace = nullptr;  // where it was thrown, if it is not an error
  Object* outOfMemoryError = nullptr;

  // What is plugged in; each may be null.
  SourceCompiler* compiler = nullptr;
  OptimizingTier* tier = nullptr;
  HeapVector<uintptr_t> tierRoots;  // what compiled code refers to
  HostState* host = nullptr;        // the C API's
  Stepper* stepper = nullptr;
  // Each is given Context::exception: as it is thrown; and if there is no caller to throw it to.
  void (*observeThrow)(Context& cx) = nullptr;
  void (*reportError)(Context& cx) = nullptr;
  // The C API's part of dropCaches().
  void (*dropHostSpares)(Context& cx) = nullptr;

  DialectState* dialectState = nullptr;
  Destructors* destructors = nullptr;

  // The library's own.
  RegExpState* regExpState = nullptr;
  CompiledRegExp** recentPatterns = nullptr;  // a cache, by the hash of their source
  uint64_t randomState = 0;                   // zero until it is seeded

  // The innermost call of the host. Another thread's collection reads it.
  std::atomic<const Callout*> callout = nullptr;

 private:
  Object* makeIntrinsic(Intrinsic id);

  const Library& library_;
  std::array<Object*, kIntrinsicCount> intrinsics_{};
};

}  // namespace jse
