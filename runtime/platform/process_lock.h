#pragma once

namespace jse::platform {

// Guards the little that all contexts share, for as long as it lives. The child of a fork never
// finds it held. Only with an operating system.
class ProcessLock {
 public:
  ProcessLock();
  ~ProcessLock();
  ProcessLock(const ProcessLock&) = delete;
  ProcessLock& operator=(const ProcessLock&) = delete;
};

}  // namespace jse::platform
