#pragma once

// Tiering: decides what is compiled and when, installs the code, and invalidates it when it proves
// wrong. Code for a loop is entered by on-stack replacement (OSR).

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "jit/compile_queue.h"
#include "jit/jit.h"
#include "runtime/vm/tier.h"

namespace jse::jit {

// Time is counted in ticks: a function has one for each `budget` of its calls and loop iterations.
struct Policy {
  int32_t budget;
  uint32_t ticksToCompile;
  // A call that goes on this long is moved into compiled code even though later ones are anyway.
  uint32_t ticksToEnterLoop;
  uint32_t exitsToDiscard;
};

class Tier final : public OptimizingTier, public Watcher {
 public:
  Tier(Context& cx, Options options);
  ~Tier();

  Entry tick(Context& cx, Frame& frame, Event event) override;
  void withdrawAll() override;
  void end() override;
  void dropIdleCode() override;
  void propertyWillChange(Object* object, PropertyKey key) override;
  void prototypeWillGetElements() override;

 private:
  // A function, and the loop where its code is entered if not at the start.
  using Version = std::pair<FunctionCode*, std::optional<uint32_t>>;

  struct Candidate {
    Version version;
    Closure* closure;
  };

  static Value onExit(Context& cx, Frame* frame, Compilation* compilation, uint32_t guardIndex,
                      const uint64_t* values);

  // For all that allocates. If memory runs out the work is left undone, and scripts see nothing.
  template <typename Work>
  void tryTo(const Work& work);
  void count(Frame& frame, std::optional<uint32_t> loopOffset);

  TierState& stateOf(FunctionCode& code);
  Entry installedCode(const Version& version) const;
  void request(Frame& frame, std::optional<uint32_t> loopOffset);
  void advance();
  std::optional<Candidate> takeHottest();
  void start(Candidate candidate);
  void install(Compilation& compilation);
  void abandon(FunctionCode& code, std::string_view why);
  void discard(Compilation& compilation, std::string_view why);
  void invalidate(Compilation& compilation, std::string_view why);
  void learnFromExit(Compilation& compilation, GuardInfo& guard);
  void resumeProfiling(FunctionCode& code) const;
  // These make the text only if there is a log, and memory for it.
  template <typename MakeText>
  std::string textForLog(const MakeText& makeText) const;
  template <typename MakeText>
  void log(const MakeText& makeText) const;

  Context& cx_;
  Options options_;
  Policy policy_;
  std::unique_ptr<CompileQueue> queue_;
  bool isUsable_ = true;
  bool isWorking_ = false;  // inside tryTo()
  uint64_t time_ = 0;

  std::vector<Candidate> candidates_;
  uint32_t jobsInProgress_ = 0;
  // Even one that is discarded may still be running.
  std::vector<std::shared_ptr<Compilation>> compilations_;
  std::map<Version, Compilation*> current_;  // compiling or installed
  std::multimap<std::pair<Object*, uintptr_t>, Compilation*> watches_;
};

}  // namespace jse::jit
