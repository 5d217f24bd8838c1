#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "runtime/core/context.h"
#include "seall.h"
#include "tests/unit/memory/faults.h"

namespace jse::test {

// A context whose allocations can be made to fail. This class makes none of its own.
class FaultyHost {
 public:
  // Without a fixed heap, a context makes its library and globals as it does on Boehm's.
  explicit FaultyHost(bool hasFixedHeap);
  ~FaultyHost() { end(); }
  FaultyHost(const FaultyHost&) = delete;
  FaultyHost& operator=(const FaultyHost&) = delete;

  static FaultyHost& of(jseContext context) {
    return *static_cast<FaultyHost*>(jseGetLinkData(context));
  }

  void end();

  // These add to the notes, as do errors that are printed.
  void note(std::string_view text);
  void noteAndDestroy(jseVariable variable);
  void interpret(const char* source, jseNewContextSettings settings = jseNewNone,
                 jseInterpretMethod method = JSE_INTERPRET_DEFAULT);
  // They last until the next note.
  std::string_view takeNotes() { return {notes_.data(), std::exchange(length_, 0)}; }

  jseContext cx = nullptr;  // null if it could not be made
  Context* engine = nullptr;

 private:
  FailingCollector collector_;
  std::array<char, 2048> notes_{};
  size_t length_ = 0;
};

using Work = std::function<void(FaultyHost& host)>;

struct Scenario {
  Work prepare = [](FaultyHost& /*host*/) {};  // nothing fails meanwhile
  Work run;
  std::string_view notes;  // that it makes if nothing fails
  bool hasFixedHeap = true;
};

// Runs the scenario in a new context for each allocation that it makes, and has that one fail. The
// notes must be right or tell of the failure; run again, it must work; and nothing may leak.
void failEachAllocation(Memory memory, Failing failing, const Scenario& scenario);

}  // namespace jse::test
