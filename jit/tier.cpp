#include "jit/tier.h"

#include <algorithm>
#include <bit>
#include <cstdio>
#include <new>

#include "jit/deoptimize.h"
#include "jit/frontend/builder.h"
#include "jit/log.h"
#include "jit/profile/feedback.h"
#include "runtime/dialects/scriptease/vm/overloading.h"
#include "support/assert.h"
#include "support/number_text.h"

namespace jse::jit {
namespace {

constexpr Policy kBackgroundPolicy = {
    .budget = 400, .ticksToCompile = 6, .ticksToEnterLoop = 300, .exitsToDiscard = 12};
constexpr Policy kEagerPolicy = {
    .budget = 0, .ticksToCompile = 2, .ticksToEnterLoop = 8, .exitsToDiscard = 1};

// A function that waits for its turn is profiled only this often.
constexpr uint32_t kTicksPerSample = 8;
// A candidate that has not ticked for this long has been inlined, or is no longer in use.
constexpr uint64_t kTicksToForget = 3000;
// One compiles while the next waits, so the thread never does.
constexpr uint32_t kMostJobsInProgress = 2;
constexpr uint32_t kMostSetbacks = 12;
constexpr uint32_t kMostQuickRetries = 3;
constexpr uint32_t kLargestFunction = 24 << 10;
constexpr uint32_t kLargestFrame = 1024;
constexpr int32_t kIdleBudget = 1 << 20;

}  // namespace

Tier::Tier(Context& cx, Options options)
    : cx_(cx),
      options_(std::move(options)),
      policy_(options_.mode == Mode::Eager ? kEagerPolicy : kBackgroundPolicy),
      queue_(std::make_unique<CompileQueue>(options_.pluginPath)) {
  cx.observations.watcher = this;
}

Tier::~Tier() {
  for (const auto& compilation : compilations_) {
    compilation->code->entry = interpretCall;
    compilation->code->compiled = nullptr;
  }
  cx_.observations.watcher = nullptr;
  cx_.tierRoots = {};
  queue_.reset();
}

void Tier::end() {
  cx_.tier = nullptr;
  delete this;
}

template <typename MakeText>
std::string Tier::textForLog(const MakeText& makeText) const {
  try {
    return options_.log ? makeText() : std::string();
  } catch (const std::bad_alloc&) {
    return {};
  }
}

template <typename MakeText>
void Tier::log(const MakeText& makeText) const {
  if (const std::string text = textForLog(makeText); !text.empty()) {
    std::fprintf(stderr, "jit: %s\n", text.c_str());
  }
}

template <typename Work>
void Tier::tryTo(const Work& work) {
  isWorking_ = true;
  try {
    work();
  } catch (const std::bad_alloc&) {
    log([] { return std::string("memory ran out"); });
  }
  isWorking_ = false;
}

TierState& Tier::stateOf(FunctionCode& code) {
  if (code.tierState == nullptr) {
    code.tierState = inRuntime(cx_, [&] {
      auto* state = cx_.heap.make<TierState>();
      state->isAbandoned = code.size > kLargestFunction || code.frameSize > kLargestFrame;
      if (!state->isAbandoned) {
        state->feedback = cx_.heap.makeArray<Feedback>(code.size / kBytesPerFeedback + 1);
      }
      return state;
    });
  }
  return *code.tierState;
}

Entry Tier::installedCode(const Version& version) const {
  const auto found = current_.find(version);
  const bool isInstalled =
      found != current_.end() && found->second->status == Compilation::Status::Installed;
  return isInstalled ? found->second->entry : nullptr;
}

Entry Tier::tick(Context& /*cx*/, Frame& frame, Event event) {
  const std::optional<uint32_t> loopOffset =
      event == Event::Loop ? std::optional(frame.code->offsetOf(frame.pc)) : std::nullopt;
  tryTo([&] { count(frame, loopOffset); });
  const TierState* state = frame.code->tierState;
  const bool mayEnter = loopOffset && isUsable_ && state != nullptr && !state->isAbandoned;
  return mayEnter ? installedCode({frame.code, loopOffset}) : nullptr;
}

void Tier::count(Frame& frame, std::optional<uint32_t> loopOffset) {
  FunctionCode& code = *frame.code;
  TierState& state = stateOf(code);
  if (state.isAbandoned || !isUsable_) {
    code.dispatch = warmDispatchFor(cx_, code);
    code.budget = kIdleBudget;
    return;
  }
  state.ticks++;
  state.lastTickTime = ++time_;
  code.budget = policy_.budget;
  // Each setback makes it wait longer, and so learn more, before the next try.
  const uint32_t ticksToCompile = policy_.ticksToCompile << std::min(state.setbacks / 2, 6U);
  // Samples of a few long calls would miss what lies between their loops.
  const bool profiles = state.ticks <= ticksToCompile || state.ticks % kTicksPerSample == 0 ||
                        state.hasHadFewCalls() || options_.mode == Mode::Eager;
  code.dispatch = profiles ? &kProfilingDispatch : warmDispatchFor(cx_, code);

  if (state.ticks >= ticksToCompile) {
    // Code for the whole function serves later calls too, if there are going to be any.
    const bool isLongCall = !state.isCalledAgain() ||
                            (code.compiled != nullptr && state.ticks >= policy_.ticksToEnterLoop);
    request(frame, isLongCall ? loopOffset : std::nullopt);
  }
  advance();
}

void Tier::request(Frame& frame, std::optional<uint32_t> loopOffset) {
  const Version version = {frame.code, loopOffset};
  TierState& state = *frame.code->tierState;
  if (state.isCandidate || state.isAbandoned || current_.contains(version)) {
    return;
  }
  // The closure keeps its code alive.
  addRoot(cx_, reinterpret_cast<uintptr_t>(frame.callee));
  candidates_.push_back({version, static_cast<Closure*>(frame.callee)});
  state.isCandidate = true;
}

void Tier::advance() {
  if (jobsInProgress_ != 0) {
    for (const CompileQueue::Job& job : queue_->takeFinished()) {
      jobsInProgress_--;
      if (job->code != nullptr) {
        install(*job);
      }
    }
  }
  while (jobsInProgress_ < kMostJobsInProgress && isUsable_) {
    const std::optional<Candidate> candidate = takeHottest();
    if (!candidate) {
      break;
    }
    start(*candidate);
  }
}

std::optional<Tier::Candidate> Tier::takeHottest() {
  std::erase_if(candidates_, [&](const Candidate& candidate) {
    TierState& state = *candidate.version.first->tierState;
    state.isCandidate = time_ - state.lastTickTime < kTicksToForget &&
                        !dialect::overloadsOperators(cx_, *candidate.version.first);
    return !state.isCandidate;
  });
  const auto hottest = std::ranges::max_element(candidates_, {}, [](const Candidate& candidate) {
    return candidate.version.first->tierState->ticks;
  });
  if (hottest == candidates_.end()) {
    return std::nullopt;
  }
  const Candidate taken = *hottest;
  candidates_.erase(hottest);
  taken.version.first->tierState->isCandidate = false;
  return taken;
}

void Tier::start(Candidate candidate) {
  auto& [code, loopOffset] = candidate.version;
  // A call has ended while it waited, so it was not so long after all.
  if (code->tierState->isCalledAgain() && !current_.contains({code, std::nullopt})) {
    loopOffset.reset();
  }
  const auto compilation = std::make_shared<Compilation>();
  compilation->tier = this;
  compilation->code = code;
  compilation->loopOffset = loopOffset;
  compilation->name =
      (loopOffset ? "a loop of " : "") + describePlace(*code, loopOffset.value_or(0));
  compilation->graph = std::make_unique<Graph>();
  compilation->graph->hooks = {.exit = reinterpret_cast<uintptr_t>(onExit),
                               .exitOwner = reinterpret_cast<uintptr_t>(compilation.get()),
                               .truncate = reinterpret_cast<uintptr_t>(wrapToInt32)};

  Builder builder(cx_, *compilation, candidate.closure);
  try {
    builder.build();
  } catch (const std::bad_alloc&) {
    return abandon(*code, "memory ran out");
  }
  if (builder.obstacle() != nullptr) {
    return abandon(*code, builder.obstacle());
  }

  compilations_.push_back(compilation);
  JSE_ASSERT(!current_.contains(candidate.version));
  current_[candidate.version] = compilation.get();
  for (const auto& [object, key] : std::exchange(compilation->watchedProperties, {})) {
    watches_.emplace(std::pair(object, std::bit_cast<uintptr_t>(key)), compilation.get());
  }
  if (options_.mode == Mode::Eager) {
    queue_->compileNow(*compilation);
    install(*compilation);
  } else {
    queue_->submit(compilation);
    if (options_.mayDestroyStatics) {
      queue_->awaitFirstInProcess();
    }
    jobsInProgress_++;
  }
}

void Tier::install(Compilation& compilation) {
  FunctionCode& code = *compilation.code;
  if (!queue_->loadError().empty()) {
    if (std::exchange(isUsable_, false)) {
      std::fprintf(stderr, "warning: the JIT is off: %s\n", queue_->loadError().c_str());
    }
    return;
  }
  if (compilation.entry == nullptr) {
    return abandon(code, compilation.error);
  }
  if (compilation.status == Compilation::Status::Discarded) {
    return;
  }
  JSE_ASSERT(compilation.status == Compilation::Status::Compiling);
  compilation.status = Compilation::Status::Installed;
  if (!compilation.loopOffset) {
    code.compiled = compilation.entry;
    // A throw is caught by a run of the interpreter, so there must be one right outside.
    code.entry = code.hasHandlers ? interpretCall : compilation.entry;
    code.tierState->ticks = std::min(code.tierState->ticks, policy_.ticksToCompile);
  }
  log([&] {
    return "compiled " + compilation.name + " with " + std::to_string(compilation.inlinedCalls) +
           " calls inlined, in " + std::to_string(static_cast<int>(compilation.milliseconds)) +
           " ms";
  });
}

void Tier::abandon(FunctionCode& code, std::string_view why) {
  code.tierState->isAbandoned = true;
  log([&] { return "gave up on " + describePlace(code, 0) + ": " + std::string(why); });
}

void Tier::resumeProfiling(FunctionCode& code) const {
  const bool staysInterpreted = dialect::overloadsOperators(cx_, code);
  code.dispatch = staysInterpreted ? warmDispatchFor(cx_, code) : &kProfilingDispatch;
  code.budget = policy_.budget;
}

void Tier::discard(Compilation& compilation, std::string_view why) {
  if (compilation.status == Compilation::Status::Discarded) {
    return;
  }
  compilation.status = Compilation::Status::Discarded;
  FunctionCode& code = *compilation.code;
  current_.erase({&code, compilation.loopOffset});
  if (!compilation.loopOffset) {
    code.compiled = nullptr;
    code.entry = interpretCall;
  }
  log([&] { return "deoptimised " + compilation.name + ": " + std::string(why); });
  resumeProfiling(code);
  code.tierState->ticks = 0;
  if (++code.tierState->setbacks == kMostSetbacks) {
    abandon(code, "it keeps deoptimising");
  }
}

void Tier::invalidate(Compilation& compilation, std::string_view why) {
  compilation.isValid = 0;
  discard(compilation, why);
}

void Tier::withdrawAll() {
  for (const auto& compilation : compilations_) {
    invalidate(*compilation, "the rules for objects or for running have changed");
  }
}

// Compiled code keeps its constants alive, and they may be the data that a script has let go of.
void Tier::dropIdleCode() {
  if (isWorking_ || cx_.tierRoots.empty()) {
    return;
  }
  for (const Frame* frame = cx_.frame; frame != nullptr; frame = frame->caller) {
    const auto isOfFrame = [&](const auto& each) { return each->code == frame->code; };
    if (std::ranges::any_of(compilations_, isOfFrame)) {
      return;
    }
  }
  for (const auto& compilation : compilations_) {
    discard(*compilation, "memory ran out");
    compilation->code = nullptr;
  }
  for (const Candidate& candidate : candidates_) {
    candidate.version.first->tierState->isCandidate = false;
  }
  candidates_.clear();
  watches_.clear();
  compilations_.clear();
  cx_.tierRoots = {};
}

void Tier::propertyWillChange(Object* object, PropertyKey key) {
  const auto bits = std::bit_cast<uintptr_t>(key);
  const auto begin = watches_.lower_bound({object, bits});
  const auto end = watches_.upper_bound({object, key.isNone() ? UINTPTR_MAX : bits});
  for (auto watch = begin; watch != end; ++watch) {
    const auto watched = std::bit_cast<PropertyKey>(watch->first.second);
    invalidate(*watch->second,
               textForLog([&] { return "the property " + describeKey(watched) + " changed"; }));
  }
  watches_.erase(begin, end);
}

void Tier::prototypeWillGetElements() {
  for (const auto& compilation : compilations_) {
    if (compilation->assumesNoInheritedElements) {
      invalidate(*compilation, "a prototype of arrays got an element");
    }
  }
}

void Tier::learnFromExit(Compilation& compilation, GuardInfo& guard) {
  if (guard.reason >= ExitReason::Invalidated) {
    return;
  }
  Feedback& feedback = guard.code->tierState->feedbackAt(guard.offset);
  if (guard.wasHoisted) {
    feedback.seen.add(Seen::FailedWhenHoisted);
  } else if (guard.reason == ExitReason::Overflow) {
    feedback.seen.add(Seen::Overflow);
  } else if (guard.reason == ExitReason::Bounds) {
    feedback.seen.add(Seen::OutOfBounds);
  } else if (guard.reason == ExitReason::LoopEntry) {
    feedback.seen.add(Seen::FailedOnLoopEntry);
  } else if (guard.reason == ExitReason::NeverRun) {
    feedback.count = std::max<uint16_t>(feedback.count, 1);
  } else if (!std::exchange(guard.hasFailed, true) && feedback.failures != UINT8_MAX) {
    feedback.failures++;
  }
  resumeProfiling(*guard.code);

  // A rare exit costs less than compiling again, unless each call is long.
  const TierState& state = *compilation.code->tierState;
  const bool isCostly =
      !compilation.loopOffset && state.hasHadFewCalls() && state.setbacks < kMostQuickRetries;
  if (++compilation.exitCount == policy_.exitsToDiscard << state.setbacks / 2 || isCostly) {
    discard(compilation, textForLog([&] { return "it met " + describeExit(guard); }));
  }
}

Value Tier::onExit(Context& cx, Frame* frame, Compilation* compilation, uint32_t guardIndex,
                   const uint64_t* values) {
  Tier& tier = *compilation->tier;
  JSE_ASSERT(compilation->code == frame->code && guardIndex < compilation->guards.size());
  GuardInfo& guard = compilation->guards[guardIndex];
  const ExitInfo& exit = compilation->exits[guard.exitIndex];
  restoreFrames(cx, frame, *compilation, exit, values);
  for (const FrameLayout& layout : compilation->layouts[exit.layoutIndex]) {
    tier.resumeProfiling(*layout.code);
  }
  tier.learnFromExit(*compilation, guard);
  if (!compilation->loopOffset) {
    return resumeUntilReturn(cx, frame);
  }
  if (guard.reason != ExitReason::LeftLoop) {
    return Value::hole();
  }

  // The enclosing loop is hot too. Until it has code, the interpreter comes straight back here.
  const uint32_t outerLoop = frame->code->offsetOf(frame->pc);
  frame->code->budget = 0;
  frame->code->tierState->lastTickTime = tier.time_;
  tier.tryTo([&] {
    tier.request(*frame, outerLoop);
    tier.advance();
  });
  const Entry outer = tier.installedCode({frame->code, outerLoop});
  return outer != nullptr ? outer(cx, frame) : Value::hole();
}

}  // namespace jse::jit
