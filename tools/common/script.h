#pragma once

#include <span>

#include "runtime/core/context.h"
#include "tokfmt/verifier.h"
#include "tools/common/exit_status.h"
#include "tools/common/restrictions.h"

namespace jse::tools {

// For what `main` or Clib.exit gives: a number's low byte, or else success.
ExitStatus statusOf(Value result);

void reportRefusal(const char* path, tokfmt::Bytes bytes, const tokfmt::Refusal& refusal);

// Verifies and runs `tokens` in place, with the commands' globals, and reports what goes wrong.
// ScriptEase may choose any status, by `main` or Clib.exit.
ExitStatus runScript(Context& cx, const char* path, tokfmt::Bytes tokens,
                     std::span<char* const> arguments, const Restrictions& restrictions = {});

}  // namespace jse::tools
