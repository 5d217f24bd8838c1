#pragma once

#include <string_view>

#include "runtime/api/message_writer.h"
#include "runtime/dialects/scriptease/core/reference.h"

namespace jse::debug {

// Answers the questions about a script that has stopped. Only an expression or an assignment runs
// script code. All of it can throw.
class Inspector {
 public:
  explicit Inspector(Context& cx) : cx_(cx) {}

  void listFrames(api::MessageWriter& out) const;
  void listScopes(api::MessageWriter& out, uint32_t frame);
  void listMembers(api::MessageWriter& out, uint32_t container);
  void evaluate(api::MessageWriter& out, uint32_t frame, std::string_view expression);
  void peek(api::MessageWriter& out, uint32_t frame, std::string_view expression);
  void assign(api::MessageWriter& out, uint32_t container, std::string_view name,
              std::string_view expression);

  Reference* findMember(uint32_t container, std::string_view name) const;
  Reference* bind(uint32_t frame, std::string_view expression) const;

  void forgetContainers() { containers_ = {}; }

 private:
  struct Container {
    enum class Kind : uint8_t { Locals, Enclosing, Globals, Properties };

    Kind kind;
    const Frame* frame;  // where an assigned expression is evaluated
    Object* object = nullptr;
  };

  // Null if no script is running. For kGlobalFrame, the innermost.
  const Frame* frameAt(uint32_t number) const;
  Container containerAt(uint32_t number) const;
  uint32_t add(const Container& container);
  void addRow(api::MessageWriter& out, String* name, Value value, const Frame* frame);
  void listProperties(api::MessageWriter& out, const Container& container);

  Context& cx_;
  HeapVector<Container> containers_;
};

}  // namespace jse::debug
