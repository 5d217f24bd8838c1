// Which calls are running, and where they are in their source.

#include "runtime/api/api_call.h"
#include "runtime/api/stepped_script.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stack_trace.h"
#include "support/paths.h"

using namespace jse;
using namespace jse::api;

namespace {

// In UTF-8, for as long as the context lives. Can throw.
const char* keptText(HostState& host, String* text) {
  Context& cx = host.cx;
  Object*& texts = host.extras().keptTexts;
  if (texts == nullptr) {
    texts = Object::make(cx, static_cast<Object*>(nullptr));
  }
  const PropertyKey key = PropertyKey::fromString(cx, text);
  if (const std::optional<OwnProperty> kept = getOwnProperty(cx, texts, key)) {
    return kept->value.asInternal<const char>();
  }
  const char* utf8 = text->toUtf8(cx).data();
  defineValue(cx, texts, key, Value::internal(utf8));
  return utf8;
}

// Null for the host's own level, and for a script's top level.
Object* functionOf(const ApiCall& call) {
  const Frame* frame = call.isValid() ? call.frame() : nullptr;
  const bool isFunction = frame != nullptr && (frame->code == nullptr ||
                                               frame->code->index != tokfmt::FunctionIndex::Entry);
  return isFunction ? frame->callee : nullptr;
}

SourcePlace placeOfCall(const ApiCall& call) {
  if (const std::optional<SourcePlace>& ofError = call.host().extras().errorPlace) {
    return *ofError;
  }
  const Frame* frame = scriptFrameFrom(call.frame());
  const std::optional<TracedPlace> place =
      frame != nullptr ? placeOf(call.cx(), *frame) : std::nullopt;
  return place ? SourcePlace{place->file, place->line} : SourcePlace();
}

bool hasStatementAt(const tokfmt::TokenFile& file, std::string_view name, uint32_t line) {
  const tokfmt::Table lines = file.table(tokfmt::SectionId::Lines);
  for (uint32_t function = 0; function < lines.count(); function++) {
    tokfmt::LineEntry entry;
    for (tokfmt::Cursor cursor(lines[function]); !cursor.atEnd();) {
      entry.advance(cursor);
      if (entry.startsStatement && entry.line == line &&
          baseNameOf(file.string(entry.file)) == baseNameOf(name)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

jseContext jsePreviousContext(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.isValid() || call.frame() == nullptr) {
    return nullptr;
  }
  ContextLink& link = call.link();
  if (link.previous == nullptr && call.run([&] { link.previous = makeLink(call.host()); })) {
    link.previous->script = link.script;
    link.previous->depth = link.depth + 1;
  }
  return link.previous;
}

jseContext jseCurrentContext(jseContext ancestorContext) {
  const ApiCall call(ancestorContext, __func__);
  if (!call.isValid()) {
    return nullptr;
  }
  return options::kHostControl && call.link().script != nullptr ? call.link().script->link()
                                                                : call.host().link;
}

jseVariable jseCurrentFunctionVariable(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  return call.create(functionOf(call), Lifetime::Temporary);
}

const jsechar* jseCurrentFunctionName(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  Object* function = functionOf(call);
  if (const auto* native = function != nullptr ? as<NativeFunction>(function) : nullptr) {
    return native->spec->name;
  }
  const char* name = call.isValid() ? "" : nullptr;
  if (const auto* closure = function != nullptr ? as<Closure>(function) : nullptr) {
    call.run([&] { name = keptText(call.host(), functionName(call.cx(), *closure->code)); });
  }
  return name;
}

const jsechar* jseLocateSource(jseContext jsecontext, uint* lineNumber) {
  const ApiCall call(jsecontext, __func__);
  SourcePlace place;
  const char* file = nullptr;
  call.run([&] {
    call.cx().allowHostReserve();
    place = placeOfCall(call);
    file = place.file != nullptr ? keptText(call.host(), place.file) : nullptr;
  });
  if (lineNumber != nullptr) {
    *lineNumber = place.line;
  }
  // Such names as <text> and <eval> are of no file.
  return file != nullptr && file[0] != '<' ? file : nullptr;
}

jsebool jseBreakpointTest(jseContext jsecontext, const jsechar* fileName, uword32 lineNumber) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(fileName != nullptr, "the name is NULL")) {
    return False;
  }
  const FunctionCode* running = scriptCodeFrom(call.frame());
  bool isFound = running != nullptr && hasStatementAt(running->unit->file(), fileName, lineNumber);
  call.cx().units.forEach<Unit>(call.cx().heap.collector(), [&](const Unit& unit) {
    isFound = isFound || hasStatementAt(unit.file(), fileName, lineNumber);
  });
  return isFound;
}

jsechar** jseGetFileNameList(jseContext jsecontext, int* number) {
  const ApiCall call(jsecontext, __func__);
  std::span<char*> names;
  call.run([&] { names = call.host().extras().fileNames.span(); });
  if (number != nullptr) {
    *number = static_cast<int>(names.size());
  }
  return names.data();
}
