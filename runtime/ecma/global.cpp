#include <array>
#include <limits>

#include "runtime/ecma/builtins.h"
#include "runtime/ecma/global_numbers.h"
#include "runtime/ecma/uri.h"
#include "runtime/vm/source_compiler.h"

namespace jse::ecma {
namespace {

// The VM recognises a direct eval by the role, and then does not call this.
Value eval(Context& cx, const Arguments& args) {
  return indirectEval(cx, args[0]);
}

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr std::array kProperties = {
    builtin::constant("NaN", kNan),
    builtin::constant("Infinity", kInfinity),
    builtin::object("undefined", Intrinsic::None).with(Attributes()),
    builtin::object("globalThis", Intrinsic::Global),
    builtin::method("eval", eval, 1).with(NativeRole::Eval),
    builtin::method("parseInt", parseInt, 2),
    builtin::method("parseFloat", parseFloat, 1),
    builtin::method("isNaN", isNaN, 1),
    builtin::method("isFinite", isFinite, 1),
    builtin::method("decodeURI", decodeUri, 1),
    builtin::method("decodeURIComponent", decodeUriComponent, 1),
    builtin::method("encodeURI", encodeUri, 1),
    builtin::method("encodeURIComponent", encodeUriComponent, 1),
    builtin::method("escape", escape, 1),
    builtin::method("unescape", unescape, 1),
    builtin::object("Object", Intrinsic::ObjectConstructor),
    builtin::object("Function", Intrinsic::FunctionConstructor),
    builtin::object("Array", Intrinsic::ArrayConstructor),
    builtin::object("String", Intrinsic::StringConstructor),
    builtin::object("Boolean", Intrinsic::BooleanConstructor),
    builtin::object("Number", Intrinsic::NumberConstructor),
    builtin::object("Date", Intrinsic::DateConstructor),
    builtin::object("RegExp", Intrinsic::RegExpConstructor),
    builtin::object("Error", Intrinsic::ErrorConstructor),
    builtin::object("EvalError", Intrinsic::EvalErrorConstructor),
    builtin::object("RangeError", Intrinsic::RangeErrorConstructor),
    builtin::object("ReferenceError", Intrinsic::ReferenceErrorConstructor),
    builtin::object("SyntaxError", Intrinsic::SyntaxErrorConstructor),
    builtin::object("TypeError", Intrinsic::TypeErrorConstructor),
    builtin::object("URIError", Intrinsic::UriErrorConstructor),
    builtin::object("ArrayBuffer", Intrinsic::ArrayBufferConstructor),
    builtin::object("DataView", Intrinsic::DataViewConstructor),
    builtin::object("Int8Array", Intrinsic::Int8ArrayConstructor),
    builtin::object("Uint8Array", Intrinsic::Uint8ArrayConstructor),
    builtin::object("Uint8ClampedArray", Intrinsic::Uint8ClampedArrayConstructor),
    builtin::object("Int16Array", Intrinsic::Int16ArrayConstructor),
    builtin::object("Uint16Array", Intrinsic::Uint16ArrayConstructor),
    builtin::object("Int32Array", Intrinsic::Int32ArrayConstructor),
    builtin::object("Uint32Array", Intrinsic::Uint32ArrayConstructor),
    builtin::object("Float32Array", Intrinsic::Float32ArrayConstructor),
    builtin::object("Float64Array", Intrinsic::Float64ArrayConstructor),
    builtin::object("Math", Intrinsic::MathObject),
    builtin::object("JSON", Intrinsic::JsonObject),
};

}  // namespace

constinit const BuiltinObject kGlobal = {.properties = kProperties};

}  // namespace jse::ecma
