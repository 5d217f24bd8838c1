#include "runtime/vm/running_code.h"

#include "runtime/core/dialect_hooks.h"
#include "runtime/core/vm_hooks.h"
#include "tokfmt/instruction.h"

namespace jse {

std::optional<tokfmt::Handler> handlerOf(const Frame& frame) {
  if (frame.code == nullptr || !frame.code->hasHandlers) {
    return std::nullopt;
  }
  InlinedCall call = innermostCall(frame);
  while (call.caller != nullptr) {
    call = *call.caller;
  }
  const uint32_t end = frame.code->offsetOf(call.pc);
  for (tokfmt::Cursor cursor(frame.code->record().handlers); !cursor.atEnd();) {
    const tokfmt::Handler handler(cursor);
    if (handler.begin < end && end <= handler.end) {
      return handler;
    }
  }
  return std::nullopt;
}

bool isReadingCallee(const Context& cx) {
  if (!isRunningDialect(cx)) {
    return false;
  }
  const InlinedCall call = innermostCall(*cx.frame);
  return call.code->offsetOf(call.pc) < call.code->size &&
         tokfmt::Instruction(call.pc).opcode == tokfmt::Opcode::PrepareCall;
}

Security* securityOf(const Frame& frame) {
  return innermostCall(frame).code->unit->origin.security;
}

Origin currentOrigin(Context& cx) {
  const FunctionCode* code = options::kMultipleGlobals ? scriptCodeFrom(cx.frame) : nullptr;
  return {code != nullptr ? code->unit->origin.globals : nullptr,
          options::kSecurity && cx.hasSecurity ? dialect::runningSecurity(cx) : nullptr};
}

}  // namespace jse
