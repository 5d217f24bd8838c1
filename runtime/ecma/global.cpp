#include <array>
#include <limits>

#include "runtime/ecma/builtins.h"
#include "runtime/ecma/global_numbers.h"
#include "runtime/ecma/optional_parts.h"
#include "runtime/ecma/uri.h"
#include "runtime/vm/source_compiler.h"

namespace jse::ecma {
namespace {

// The VM recognises a direct eval by the role, and then does not call this.
Value eval(Context& cx, const Arguments& args) {
  return indirectEval(cx, args[0]);
}

constexpr Candidate libraryObject(const char* name, Intrinsic id) {
  return onlyIf(isBuilt(id), builtin::object(name, id));
}

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr auto kGlobalCandidates = std::to_array<Candidate>({
    builtin::constant("NaN", kNan),
    builtin::constant("Infinity", kInfinity),
    builtin::object("undefined", Intrinsic::None).with(Attributes()),
    builtin::object("globalThis", Intrinsic::Global),
    builtin::method("eval", eval, 1).with(NativeRole::Eval),
    builtin::method("parseInt", parseInt, 2),
    builtin::method("parseFloat", parseFloat, 1),
    builtin::method("isNaN", isNaN, 1),
    builtin::method("isFinite", isFinite, 1),
    onlyIf(options::kUri, builtin::method("decodeURI", percentDecode, 1, Escaping::Uri)),
    onlyIf(options::kUri,
           builtin::method("decodeURIComponent", percentDecode, 1, Escaping::UriComponent)),
    onlyIf(options::kUri, builtin::method("encodeURI", percentEncode, 1, Escaping::Uri)),
    onlyIf(options::kUri,
           builtin::method("encodeURIComponent", percentEncode, 1, Escaping::UriComponent)),
    onlyIf(options::kAnnexB, builtin::method("escape", percentEncode, 1, Escaping::Legacy)),
    onlyIf(options::kAnnexB, builtin::method("unescape", percentDecode, 1, Escaping::Legacy)),
    libraryObject("Object", Intrinsic::ObjectConstructor),
    libraryObject("Function", Intrinsic::FunctionConstructor),
    libraryObject("Array", Intrinsic::ArrayConstructor),
    libraryObject("String", Intrinsic::StringConstructor),
    libraryObject("Boolean", Intrinsic::BooleanConstructor),
    libraryObject("Number", Intrinsic::NumberConstructor),
    libraryObject("Date", Intrinsic::DateConstructor),
    libraryObject("RegExp", Intrinsic::RegExpConstructor),
    libraryObject("Error", Intrinsic::ErrorConstructor),
    libraryObject("EvalError", Intrinsic::EvalErrorConstructor),
    libraryObject("RangeError", Intrinsic::RangeErrorConstructor),
    libraryObject("ReferenceError", Intrinsic::ReferenceErrorConstructor),
    libraryObject("SyntaxError", Intrinsic::SyntaxErrorConstructor),
    libraryObject("TypeError", Intrinsic::TypeErrorConstructor),
    libraryObject("URIError", Intrinsic::UriErrorConstructor),
    libraryObject("ArrayBuffer", Intrinsic::ArrayBufferConstructor),
    libraryObject("DataView", Intrinsic::DataViewConstructor),
    libraryObject("Int8Array", Intrinsic::Int8ArrayConstructor),
    libraryObject("Uint8Array", Intrinsic::Uint8ArrayConstructor),
    libraryObject("Uint8ClampedArray", Intrinsic::Uint8ClampedArrayConstructor),
    libraryObject("Int16Array", Intrinsic::Int16ArrayConstructor),
    libraryObject("Uint16Array", Intrinsic::Uint16ArrayConstructor),
    libraryObject("Int32Array", Intrinsic::Int32ArrayConstructor),
    libraryObject("Uint32Array", Intrinsic::Uint32ArrayConstructor),
    libraryObject("Float32Array", Intrinsic::Float32ArrayConstructor),
    libraryObject("Float64Array", Intrinsic::Float64ArrayConstructor),
    libraryObject("Math", Intrinsic::MathObject),
    libraryObject("JSON", Intrinsic::JsonObject),
});
constexpr auto kGlobalProperties = presentOf<kGlobalCandidates>();

}  // namespace

constinit const BuiltinObject kGlobal = {.properties = kGlobalProperties};

}  // namespace jse::ecma
