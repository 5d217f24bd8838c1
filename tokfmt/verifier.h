#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "tokfmt/bytes.h"
#include "tokfmt/format.h"

namespace jse::tokfmt {

// Why a file was refused, as a NUL-terminated sentence.
struct Refusal {
  std::array<char, 128> message;
};

struct VerifyOptions {
  FeatureSet supportedFeatures = kAllFeatures;
  // Only the code of a direct eval may start inside a scope.
  bool allowOuterScope = false;
  // One bit for each byte of a function's code, and two bytes for each template. With less than
  // scratchSizeFor() the verifier takes several passes over a large function, and reads a template
  // again at each use. With none it uses a small buffer on the stack.
  std::span<uint8_t> scratch;
};

// Whether `bytes` start as a token file does. Source text never does.
bool hasMagic(Bytes bytes);

// The scratch size with which verify() takes one pass. Safe on any bytes.
size_t scratchSizeFor(Bytes file);

// A file that passes cannot make the runtime touch memory that it should not.
std::optional<Refusal> verify(Bytes file, const VerifyOptions& options = {});

}  // namespace jse::tokfmt
