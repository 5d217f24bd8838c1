#include "runtime/host/console.h"

#include "runtime/core/conversions.h"
#include "runtime/core/string_builder.h"

namespace jse::host {

std::string_view lineOf(Context& cx, const Arguments& args) {
  StringBuilder line(cx);
  for (uint32_t i = 0; i < args.count(); i++) {
    if (i > 0) {
      line.append(' ');
    }
    line.append(toString(cx, args[i]));
  }
  line.append('\n');
  return line.finish()->toUtf8(cx);
}

}  // namespace jse::host
