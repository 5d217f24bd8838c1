#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"
#include "runtime/dialects/scriptease/libs/dsp/transports.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"
#include "runtime/platform/file_link.h"

namespace jse::libs::dsp {
namespace {

class FileTransport final : public Transport {
 public:
  std::optional<size_t> send(Context& /*cx*/, std::string_view bytes, int /*time*/) override {
    return link.send(bytes);
  }
  std::optional<size_t> receive(Context& /*cx*/, std::span<char> bytes, int /*time*/) override {
    return link.receive(bytes);
  }
  void close(Context& /*cx*/) override { link.close(); }

  platform::FileLink link;
};

Value constructFileDsp(Context& cx, const Arguments& args) {
  const char* input = systemText(cx, args[0]);
  const char* output = systemText(cx, args[1]);
  if (std::string_view(input) == output) {
    throwDspError(cx, "fileDSP needs two different files");
  }
  Object* object = Object::make(cx, prototypeForCall(cx, args));
  auto* transport = cx.heap.make<FileTransport>();
  // First, so that the files are closed with it whatever happens.
  Connection& connection = Connection::open(cx, object, *transport, currentOrigin(cx));
  if (const char* error = transport->link.open(input, output)) {
    connection.close(cx);
    throwDspError(cx, api::joinText(cx, {"Cannot write ", output, ": "}), error);
  }
  return object;
}

constexpr LibraryFunction kFileDsp = insecure("fileDSP", constructFileDsp, 2).asConstructor();

}  // namespace

void addFileTransport(Context& cx, Object* global) {
  addSubclass(cx, global, kFileDsp);
}

}  // namespace jse::libs::dsp
