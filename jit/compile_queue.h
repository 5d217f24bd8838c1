#pragma once

#include <list>
#include <memory>
#include <string>

#include "jit/backend.h"
#include "jit/frontend/compilation.h"

namespace jse::jit {

// Turns graphs into machine code, on the caller's thread or on one that lasts while there are jobs.
// That thread never touches the script's heap.
class CompileQueue {
 public:
  using Job = std::shared_ptr<Compilation>;

  explicit CompileQueue(std::string pluginPath) : pluginPath_(std::move(pluginPath)) {}

  // It waits for the job in hand.
  ~CompileQueue();

  void compileNow(Compilation& compilation);

  // If no thread can be made, the job finishes at once with an error.
  void submit(Job job);
  // Returns once LLVM has made its static data, if this queue is making it.
  void awaitFirstInProcess();
  std::list<Job> takeFinished();

  // Why the plug-in could not be loaded. It is settled once a job has finished.
  const std::string& loadError() const { return loadError_; }

 private:
  void loadPlugin();
  void generate(Compilation& compilation);
  void compile(Compilation& compilation);
  bool startThread();
  void work();

  std::string pluginPath_;
  std::unique_ptr<Backend> backend_;
  std::string loadError_;

  // The WorkGate's lock guards these. Jobs move between the lists without allocating.
  std::list<Job> waiting_;
  std::list<Job> finished_;
  bool hasThread_ = false;
};

}  // namespace jse::jit
