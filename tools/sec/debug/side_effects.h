#pragma once

#include <string_view>

namespace jse::tools::debugger {

// Whether the tokens of an expression neither call, assign, declare nor delete. A read may still
// lead to a getter or a hook, which only the agent can tell.
bool onlyReads(std::string_view tokens);

}  // namespace jse::tools::debugger
