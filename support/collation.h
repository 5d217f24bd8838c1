#pragma once

// Orders text as a dictionary does, for no particular language. Only this needs Unicode's
// decomposition tables, which are the largest in the library.

#include <cstddef>
#include <span>

#include "support/poller.h"
#include "support/text_view.h"

namespace jse {

// Normalization Form D. Returns its length; `out` holds it only if that fits.
size_t decompose(TextView text, std::span<char32_t> out, Poller& poller);

// Compares decomposed texts: by letters first, then by accents, then lower case before upper.
// Gives -1 or 1, or 0 if they are identical.
int collate(std::span<const char32_t> left, std::span<const char32_t> right, Poller& poller);

}  // namespace jse
