#include "runtime/debug/inspector.h"

#include <algorithm>

#include "runtime/core/operators.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/debug/description.h"
#include "runtime/debug/expression.h"
#include "runtime/debug/protocol.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stepping.h"

namespace jse::debug {
namespace {

using api::MessageWriter;
using scriptease::NamedVariable;

constexpr uint32_t kMostFrames = 1000;
constexpr uint32_t kMostProperties = 2000;

enum class Whose : uint8_t { Own, Enclosing };

// Without those that an inner one hides.
HeapVector<NamedVariable> variablesOf(Context& cx, const Frame& frame, Whose whose) {
  const HeapVector<NamedVariable> all = scriptease::visibleVariables(cx, frame);
  const uint32_t ownCount = scriptease::localVariables(cx, frame).size();
  HeapVector<NamedVariable> variables;
  for (const NamedVariable& variable :
       whose == Whose::Own ? all.span().first(ownCount) : all.span().subspan(ownCount)) {
    if (std::ranges::find(all, variable.name, &NamedVariable::name) == &variable) {
      variables.push(cx.heap, variable);
    }
  }
  return variables;
}

bool isTopLevel(const Frame& frame) {
  return frame.code->index == tokfmt::FunctionIndex::Entry;
}

// Ends whatever gets into a function, such as a getter or a hook, before its first statement. A
// destructor that falls due meanwhile gets through, since it has no other chance.
class FunctionBarrier final : public Stepper {
 public:
  explicit FunctionBarrier(const Context& cx) : wasInDestructor_(isInDestructor(cx)) {}

  void beforeStatement(Context& cx) override {
    if (!isTopLevel(*cx.frame) && isInDestructor(cx) == wasInDestructor_) {
      wasMet_ = true;
      endScript(cx, Ending::Stopped, Value::undefined());
    }
  }

  bool wasMet() const { return wasMet_; }

 private:
  static bool isInDestructor(const Context& cx) {
    return cx.destructors != nullptr && cx.destructors->isRunning();
  }

  bool wasInDestructor_;
  bool wasMet_ = false;
};

String* nameOfFunction(Context& cx, const Frame& frame) {
  String* name = functionName(cx, *frame.code);
  if (name->length() != 0) {
    return name;
  }
  return String::make(cx, isTopLevel(frame) ? "<script>" : "<anonymous>");
}

}  // namespace

const Frame* Inspector::frameAt(uint32_t number) const {
  Frame* frame = scriptFrameFrom(cx_.frame);
  for (; number > 0 && number != kGlobalFrame; number--) {
    frame = frame != nullptr ? scriptFrameFrom(frame->caller) : nullptr;
    if (frame == nullptr) {
      throwRangeError(cx_, "There is no such frame");
    }
  }
  return frame;
}

Inspector::Container Inspector::containerAt(uint32_t number) const {
  if (number == 0 || number > containers_.size()) {
    throwRangeError(cx_, "Those variables are gone");
  }
  return containers_[number - 1];
}

uint32_t Inspector::add(const Container& container) {
  containers_.push(cx_.heap, container);
  return containers_.size();
}

void Inspector::listFrames(MessageWriter& out) const {
  Frame* frame = scriptFrameFrom(cx_.frame);
  for (uint32_t count = 0; frame != nullptr && count < kMostFrames; count++) {
    const FunctionCode& code = *frame->code;
    const tokfmt::TokenFile& tokens = code.unit->file();
    const auto place = tokens.position(code.index, code.offsetOf(innermostCall(*frame).pc) - 1);
    out.text(nameOfFunction(cx_, *frame)).text(place ? tokens.string(place->file) : "");
    out.word(place ? place->line : 0).word(place ? place->column : 0);
    out.word(code.has(Trait::Dialect));
    frame = scriptFrameFrom(frame->caller);
  }
}

void Inspector::listScopes(MessageWriter& out, uint32_t frame) {
  using enum Container::Kind;
  const Frame* chosen = frameAt(frame);
  const auto addScope = [&](const char* name, const Container& container) {
    out.text(name).text("").text("").word(add(container));
  };
  if (chosen == nullptr) {
    return;
  }
  addScope("Locals", {Locals, chosen});
  if (!variablesOf(cx_, *chosen, Whose::Enclosing).empty()) {
    addScope("Closure", {Enclosing, chosen});
  }
  addScope("Globals", {Globals, chosen, chosen->code->globalObject(cx_)});
}

void Inspector::addRow(MessageWriter& out, String* name, Value value, const Frame* frame) {
  if (auto* reference = as<Reference>(value)) {
    value = reference->peek(cx_);
  }
  out.text(name).text(describe(cx_, value)).text(typeNameString(typeOf(value)));
  out.word(value.isObject() ? add({Container::Kind::Properties, frame, value.asObject()}) : 0);
}

void Inspector::listProperties(MessageWriter& out, const Container& container) {
  Object* object = container.object;
  const bool isGlobal = container.kind == Container::Kind::Globals;
  const auto keys = ownKeys(cx_, object, isGlobal ? KeyFilter::Enumerable : KeyFilter::All);
  for (const PropertyKey key : keys.span().first(std::min(keys.size(), kMostProperties))) {
    const std::optional<OwnProperty> property = getOwnProperty(cx_, object, key);
    if (property && !property->isAccessor()) {
      addRow(out, key.toString(cx_), property->value, container.frame);
    } else {
      out.text(key.toString(cx_)).text("(accessor)").text("").word(0);
    }
  }
  if (keys.size() > kMostProperties) {
    addRow(out, String::make(cx_, "[[Not shown]]"), Value::uint32(keys.size() - kMostProperties),
           nullptr);
  }
  if (!isGlobal && object->prototype() != nullptr) {
    addRow(out, String::make(cx_, "[[Prototype]]"), object->prototype(), container.frame);
  }
}

void Inspector::listMembers(MessageWriter& out, uint32_t container) {
  const Container chosen = containerAt(container);
  if (chosen.object != nullptr) {
    return listProperties(out, chosen);
  }
  const Frame& frame = *chosen.frame;
  const bool isOwn = chosen.kind == Container::Kind::Locals;
  for (const NamedVariable& each : variablesOf(cx_, frame, isOwn ? Whose::Own : Whose::Enclosing)) {
    addRow(out, each.name, each.reference, &frame);
  }
  const Value receiver = frame.thisValue();
  if (isOwn && !receiver.isNullish() && !receiver.isIdenticalTo(frame.code->globalObject(cx_))) {
    addRow(out, String::make(cx_, "this"), receiver, &frame);
  }
}

Reference* Inspector::bind(uint32_t frame, std::string_view expression) const {
  return frame == kGlobalFrame ? bindGlobalExpression(cx_, expression, frameAt(frame))
                               : bindExpression(cx_, expression, frameAt(frame));
}

void Inspector::evaluate(MessageWriter& out, uint32_t frame, std::string_view expression) {
  addRow(out, names::empty(), bind(frame, expression)->read(cx_), frameAt(frame));
}

void Inspector::peek(MessageWriter& out, uint32_t frame, std::string_view expression) {
  FunctionBarrier barrier(cx_);
  Stepper* const usual = cx_.stepper;
  setStepper(cx_, &barrier);
  const bool hasReturned = attempt(cx_, [&] { evaluate(out, frame, expression); });
  setStepper(cx_, usual);
  if (barrier.wasMet()) {
    throwTypeError(cx_, "Reading that would run a function of the script");
  }
  if (!hasReturned) {
    rethrow(cx_);
  }
}

Reference* Inspector::findMember(uint32_t container, std::string_view name) const {
  const Container chosen = containerAt(container);
  String* text = String::fromUtf8(cx_, name);
  const PropertyKey key = PropertyKey::fromString(cx_, text);
  Reference* member = nullptr;
  if (chosen.object == nullptr) {
    member = scriptease::findVariable(cx_, *chosen.frame, key);
  } else if (getOwnProperty(cx_, chosen.object, key)) {
    member = cx_.heap.make<MemberReference>(cx_, chosen.object, key);
  }
  if (member == nullptr) {
    throwTypeError(cx_, "% is not a variable", text);
  }
  return member;
}

void Inspector::assign(MessageWriter& out, uint32_t container, std::string_view name,
                       std::string_view expression) {
  Reference* member = findMember(container, name);
  const Frame* frame = containerAt(container).frame;
  member->write(cx_, bindExpression(cx_, expression, frame)->read(cx_));
  addRow(out, String::fromUtf8(cx_, name), member->read(cx_), frame);
}

}  // namespace jse::debug
