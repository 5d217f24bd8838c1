#include "jit/compile_queue.h"

#include <dlfcn.h>
#include <pthread.h>

#include <chrono>
#include <csignal>
#include <new>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "jit/passes/passes.h"
#include "jit/work_gate.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

// Each is short enough for a std::string to hold without allocating.
constexpr const char* kExiting = "exit has begun";
constexpr const char* kNoMemory = "memory ran out";
constexpr const char* kNoThread = "no thread";

ExitInfo describeExit(Graph& graph, const Node& checkpoint) {
  ExitInfo exit = {
      static_cast<uint32_t>(checkpoint.immediate), {}, std::move(graph.sunkBlocks[&checkpoint])};
  for (const Node* input : checkpoint.inputs) {
    const auto bits = static_cast<uint64_t>(input->immediate);
    exit.inputs.push_back({input->rep, input->isConstant() ? std::optional(bits) : std::nullopt});
  }
  return exit;
}

void recordExits(Compilation& compilation) {
  std::unordered_map<const Node*, uint32_t> exitIndices;
  for (const Block* block : compilation.graph->order) {
    for (const Node* node : block->nodes) {
      if (!node->canExit()) {
        continue;
      }
      const auto [known, isNew] =
          exitIndices.try_emplace(node->checkpoint, compilation.exits.size());
      if (isNew) {
        compilation.exits.push_back(describeExit(*compilation.graph, *node->checkpoint));
      }
      JSE_ASSERT(static_cast<size_t>(node->guard) < compilation.guards.size());
      JSE_ASSERT(static_cast<size_t>(node->checkpoint->immediate) < compilation.layouts.size());
      GuardInfo& guard = compilation.guards[static_cast<size_t>(node->guard)];
      guard.exitIndex = known->second;
      guard.wasHoisted = node->wasHoisted;
    }
  }
}

}  // namespace

// It is never unloaded: LLVM does not allow that.
void CompileQueue::loadPlugin() {
  auto* library = dlopen(pluginPath_.c_str(), RTLD_LAZY | RTLD_LOCAL);
  auto factory = library != nullptr
                     ? reinterpret_cast<BackendFactory>(dlsym(library, kBackendFactoryName))
                     : nullptr;
  if (factory == nullptr) {
    loadError_ = dlerror();
    return;
  }
  backend_.reset(factory(kBackendVersion));
  if (backend_ == nullptr) {
    loadError_ = pluginPath_ + " is from another build, or cannot generate code for this machine";
  }
}

void CompileQueue::generate(Compilation& compilation) {
  if (backend_ == nullptr && loadError_.empty()) {
    loadPlugin();
  }
  if (backend_ == nullptr) {
    compilation.error = loadError_;
    return;
  }
  const auto start = std::chrono::steady_clock::now();
  optimize(*compilation.graph);
  recordExits(compilation);
  MachineCode code = backend_->generate(*compilation.graph, compilation.name);
  compilation.graph.reset();
  compilation.entry = reinterpret_cast<Entry>(code.address);
  compilation.error = std::move(code.error);
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
  compilation.milliseconds = taken.count();
}

void CompileQueue::compile(Compilation& compilation) {
  try {
    generate(compilation);
  } catch (const std::bad_alloc&) {
    compilation.error = kNoMemory;
  }
}

void CompileQueue::compileNow(Compilation& compilation) {
  WorkGate& gate = WorkGate::get();
  WorkGate::Lock lock = gate.lock();
  if (!gate.enter(lock)) {
    compilation.error = kExiting;
    return;
  }
  lock.unlock();
  compile(compilation);
  lock.lock();
  gate.closeBeforeStaticsGo(lock);
  gate.leave(lock);
}

// It starts with every signal blocked, so that none of the host's is handled on it.
bool CompileQueue::startThread() {
  sigset_t all;
  sigset_t earlier;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &earlier);
  const auto run = [](auto* queue) -> decltype(queue) {
    static_cast<CompileQueue*>(queue)->work();
    return nullptr;
  };
  pthread_t thread{};
  const bool hasStarted = pthread_create(&thread, nullptr, run, this) == 0;
  pthread_sigmask(SIG_SETMASK, &earlier, nullptr);
  if (hasStarted) {
    pthread_detach(thread);
  }
  return hasStarted;
}

void CompileQueue::submit(Job job) {
  std::list<Job> added = {std::move(job)};
  WorkGate& gate = WorkGate::get();
  WorkGate::Lock lock = gate.lock();
  // Entering first waits out a fork, which a thread that is given job after job would hold up.
  const bool isOpen = gate.enter(lock);
  if (isOpen && !hasThread_ && startThread()) {
    hasThread_ = true;  // and it leaves the gate
  } else if (isOpen) {
    gate.leave(lock);
  }
  if (hasThread_) {
    waiting_.splice(waiting_.end(), added);
  } else {
    added.front()->error = isOpen ? kNoThread : kExiting;
    finished_.splice(finished_.end(), added);
  }
}

void CompileQueue::awaitFirstInProcess() {
  WorkGate& gate = WorkGate::get();
  WorkGate::Lock lock = gate.lock();
  gate.waitUntil(lock, [&] { return !hasThread_ || gate.hasCompiled(lock); });
}

std::list<CompileQueue::Job> CompileQueue::takeFinished() {
  const WorkGate::Lock lock = WorkGate::get().lock();
  return std::exchange(finished_, {});
}

CompileQueue::~CompileQueue() {
  WorkGate& gate = WorkGate::get();
  WorkGate::Lock lock = gate.lock();
  waiting_.clear();
  gate.waitUntil(lock, [&] { return !hasThread_; });
  if (!gate.enter(lock)) {
    std::ignore = backend_.release();  // LLVM may be gone
    return;
  }
  lock.unlock();
  backend_.reset();
  lock.lock();
  gate.leave(lock);
}

void CompileQueue::work() {
  WorkGate& gate = WorkGate::get();
  WorkGate::Lock lock = gate.lock();
  while (!waiting_.empty()) {
    std::list<Job> inHand;
    inHand.splice(inHand.end(), waiting_, waiting_.begin());
    lock.unlock();
    compile(*inHand.front());
    lock.lock();
    finished_.splice(finished_.end(), inHand);
    gate.closeBeforeStaticsGo(lock);
  }
  hasThread_ = false;
  gate.leave(lock);
}

}  // namespace jse::jit
