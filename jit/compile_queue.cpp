#include "jit/compile_queue.h"

#include <dlfcn.h>

#include <chrono>
#include <unordered_map>
#include <utility>

#include "jit/passes/passes.h"

namespace jse::jit {
namespace {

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

void CompileQueue::compileNow(Compilation& compilation) {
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

void CompileQueue::submit(Job job) {
  const std::lock_guard lock(mutex_);
  waiting_.push_back(std::move(job));
  if (!thread_.joinable()) {
    thread_ = std::thread([this] { work(); });
  }
  wakeUp_.notify_one();
}

std::vector<CompileQueue::Job> CompileQueue::takeFinished() {
  const std::lock_guard lock(mutex_);
  return std::exchange(finished_, {});
}

CompileQueue::~CompileQueue() {
  {
    const std::lock_guard lock(mutex_);
    isClosed_ = true;
  }
  wakeUp_.notify_one();
  if (thread_.joinable()) {
    thread_.join();
  }
}

void CompileQueue::work() {
  std::unique_lock lock(mutex_);
  while (true) {
    wakeUp_.wait(lock, [&] { return isClosed_ || !waiting_.empty(); });
    if (isClosed_) {
      return;
    }
    Job job = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    compileNow(*job);
    lock.lock();
    finished_.push_back(std::move(job));
  }
}

}  // namespace jse::jit
