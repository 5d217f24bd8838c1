#include "runtime/ecma/json.h"

#include <array>

#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

constexpr auto kJsonProperties = std::array{
    builtin::method("parse", jsonParse, 2),
    builtin::method("stringify", jsonStringify, 3),
};

}  // namespace

constinit const BuiltinObject kJsonObject = {.properties = kJsonProperties};

}  // namespace jse::ecma
