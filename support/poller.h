#pragma once

namespace jse {

// Work that may take long calls this now and then, so that its owner can end it: in the compiler
// by an exception, and elsewhere by a longjmp.
class Poller {
 public:
  virtual void poll() {}

 protected:
  ~Poller() = default;
};

}  // namespace jse
