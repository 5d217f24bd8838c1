#pragma once

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "jit/backend.h"
#include "jit/frontend/compilation.h"

namespace jse::jit {

// Turns graphs into machine code, on the caller's thread or on one of its own. That thread never
// touches the script's heap, and shares ownership of this, so nobody has to wait for it.
class CompileQueue : public std::enable_shared_from_this<CompileQueue> {
 public:
  using Job = std::shared_ptr<Compilation>;

  explicit CompileQueue(std::string pluginPath) : pluginPath_(std::move(pluginPath)) {}

  void compileNow(Compilation& compilation);

  void submit(Job job);
  std::vector<Job> takeFinished();
  // Lets the thread end.
  void close();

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
  bool hasThread_ = false;
  bool isClosed_ = false;
};

}  // namespace jse::jit
