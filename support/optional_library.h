#pragma once

#include <dlfcn.h>

#include <initializer_list>

namespace jse {

// A shared library that we can do without, so it is loaded on first use. It is never unloaded.
class OptionalLibrary {
 public:
  // Loads the first of these that the system has.
  explicit OptionalLibrary(std::initializer_list<const char*> names) {
    for (const char* name : names) {
      handle_ = dlopen(name, RTLD_LAZY);
      if (handle_ != nullptr) {
        isComplete_ = true;
        break;
      }
    }
  }

  template <typename Function>
  void find(Function*& function, const char* name) {
    function = isComplete_ ? reinterpret_cast<Function*>(dlsym(handle_, name)) : nullptr;
    isComplete_ = function != nullptr;
  }

  // Whether it was loaded, and has had every function so far.
  bool isComplete() const { return isComplete_; }

 private:
  using Handle = decltype(dlopen("", 0));

  Handle handle_ = nullptr;
  bool isComplete_ = false;
};

}  // namespace jse
