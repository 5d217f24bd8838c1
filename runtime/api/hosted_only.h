#pragma once

#include <type_traits>

#include "support/options.h"

namespace jse::api {

struct NotOnBareMetal {};

// For a [[no_unique_address]] member that must take no room on a device.
template <typename T>
using HostedOnly = std::conditional_t<options::kHosted, T, NotOnBareMetal>;

}  // namespace jse::api
