#pragma once

#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Target/TargetMachine.h>

#include <cstdint>
#include <memory>

namespace jse::jit {

enum class Selection : uint8_t {
  Thorough,  // SelectionDAG
  Quick,     // FastISel: in a fraction of the time, for somewhat slower code
};

// Turns LLVM IR into an object file, by only those of LLVM's passes that pay for themselves here.
// Setting them up takes longer than compiling a small function, so they serve for every module.
class ObjectEmitter {
 public:
  // Null if LLVM cannot make object files for the machine.
  static std::unique_ptr<ObjectEmitter> make(std::unique_ptr<llvm::TargetMachine> machine);

  std::unique_ptr<llvm::MemoryBuffer> emit(llvm::Module& module, Selection selection);

 private:
  ObjectEmitter() = default;

  std::unique_ptr<llvm::TargetMachine> machine_;
  llvm::SmallVector<char, 0> object_;
  llvm::raw_svector_ostream stream_{object_};
  std::unique_ptr<llvm::legacy::PassManager> passes_;
};

}  // namespace jse::jit
