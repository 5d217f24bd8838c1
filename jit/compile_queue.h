#pragma once

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "jit/backend.h"
#include "jit/frontend/compilation.h"

namespace jse::jit {

// Turns graphs into machine code, on the caller's thread or on one of its own. That thread never
// touches the script's heap.
class CompileQueue {
 public:
  using Job = std::shared_ptr<Compilation>;

  explicit CompileQueue(std::string pluginPath) : pluginPath_(std::move(pluginPath)) {}

  // It waits for the job in hand.
  ~CompileQueue();

  void compileNow(Compilation& compilation);

  void submit(Job job);
  std::vector<Job> takeFinished();

  // Why the plug-in could not be loaded. It is settled once a job has finished.
  const std::string& loadError() const { return loadError_; }

 private:
  void loadPlugin();
  void work();

  std::string pluginPath_;
  std::unique_ptr<Backend> backend_;
  std::string loadError_;

  std::mutex mutex_;
  std::condition_variable wakeUp_;
  std::deque<Job> waiting_;
  std::vector<Job> finished_;
  std::thread thread_;
  bool isClosed_ = false;
};

}  // namespace jse::jit
