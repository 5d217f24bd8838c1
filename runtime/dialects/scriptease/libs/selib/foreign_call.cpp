#include "runtime/dialects/scriptease/libs/selib/foreign_call.h"

#if JSE_BUILT_LINK && __has_include(<ffi.h>)

#include <ffi.h>

#include <bit>

#include "runtime/api/byte_buffer.h"

namespace jse::libs {
namespace {

[[noreturn]] void throwNotFound(Context& cx, const char* what, String* reason) {
  throwError(cx, ErrorType::Error, "Cannot link %: %", {String::fromUtf8(cx, what), reason});
}

template <typename Function>
Function* fromLibffi(Context& cx, const char* name) {
  const char* reason = nullptr;
  for (const char* library : {"libffi.so.8", "libffi.so.7", "libffi.so"}) {
    if (const platform::AnyFunction function = platform::loadFunction(library, name, reason)) {
      return reinterpret_cast<Function*>(function);
    }
  }
  throwNotFound(cx, "libffi, which dynamicLink needs", String::fromUtf8(cx, reason));
}

// The same as libffi's own descriptions, which then need not be looked up.
ffi_type typeOf(const ForeignValue& value) {
  using Codes = std::array<uint16_t, 4>;
  constexpr Codes kUnsigned = {FFI_TYPE_UINT8, FFI_TYPE_UINT16, FFI_TYPE_UINT32, FFI_TYPE_UINT64};
  constexpr Codes kSigned = {FFI_TYPE_SINT8, FFI_TYPE_SINT16, FFI_TYPE_SINT32, FFI_TYPE_SINT64};
  ffi_type type{};
  type.size = value.size;
  type.alignment = static_cast<uint16_t>(std::min<size_t>(value.size, alignof(double)));
  if (value.kind == NumberKind::Float) {
    type.type = value.size == sizeof(float) ? FFI_TYPE_FLOAT : FFI_TYPE_DOUBLE;
  } else {
    const Codes& codes = value.kind == NumberKind::Signed ? kSigned : kUnsigned;
    type.type = codes[std::countr_zero(value.size)];
  }
  return type;
}

}  // namespace

platform::AnyFunction findForeignFunction(Context& cx, const char* library, const char* name) {
  const char* reason = nullptr;
  if (const platform::AnyFunction function = platform::loadFunction(library, name, reason)) {
    return function;
  }
  String* firstReason = String::fromUtf8(cx, reason != nullptr ? reason : "its address is null");
  for (const char* prefix : {"", "lib"}) {
    // Where the C library's own names end in `.so`, they are scripts for the linker.
    for (const char* suffix : {".so", ".so.6"}) {
      const char* path =
          library != nullptr ? api::joinText(cx, {prefix, library, suffix}).data() : nullptr;
      if (const platform::AnyFunction function = platform::loadFunction(path, name, reason)) {
        return function;
      }
    }
  }
  throwNotFound(cx, name, firstReason);
}

double callForeign(Context& cx, platform::AnyFunction function, std::span<ForeignValue> arguments,
                   ForeignValue result) {
  const auto prepare = fromLibffi<decltype(ffi_prep_cif)>(cx, "ffi_prep_cif");
  const auto call = fromLibffi<decltype(ffi_call)>(cx, "ffi_call");
  using Address = decltype(ffi_raw::ptr);
  std::array<ffi_type, kMostForeignArguments> types{};
  std::array<ffi_type*, kMostForeignArguments> typeList{};
  std::array<Address, kMostForeignArguments> values{};
  for (size_t i = 0; i < arguments.size(); i++) {
    types[i] = typeOf(arguments[i]);
    typeList[i] = &types[i];
    values[i] = arguments[i].storage.data();
  }
  ffi_type resultType = typeOf(result);
  ffi_cif signature{};
  if (prepare(&signature, FFI_DEFAULT_ABI, static_cast<unsigned>(arguments.size()), &resultType,
              typeList.data()) != FFI_OK) {
    throwError(cx, ErrorType::Error, "libffi cannot make a call with those types");
  }
  call(&signature, function, result.storage.data(), values.data());
  // libffi widens an integer to a word.
  const bool isWidened = result.kind != NumberKind::Float && result.size < sizeof(ffi_arg);
  const size_t start =
      isWidened && std::endian::native == std::endian::big ? sizeof(ffi_arg) - result.size : 0;
  return unpackNumber(std::span(result.storage).subspan(start, result.size), result.kind,
                      std::endian::native);
}

}  // namespace jse::libs

#else

namespace jse::libs {
namespace {

[[noreturn]] void throwMissing(Context& cx) {
  throwError(cx, ErrorType::Error,
             options::kLink ? "dynamicLink needs libffi, whose header this build did not have"
                            : "dynamicLink needs JSE_LINK, which this runtime was built without");
}

}  // namespace

platform::AnyFunction findForeignFunction(Context& cx, const char* /*library*/,
                                          const char* /*name*/) {
  throwMissing(cx);
}

double callForeign(Context& cx, platform::AnyFunction /*function*/,
                   std::span<ForeignValue> /*arguments*/, ForeignValue /*result*/) {
  throwMissing(cx);
}

}  // namespace jse::libs

#endif
