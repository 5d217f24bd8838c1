#pragma once

// ScriptEase's `_operator`. Only ScriptEase code asks for it, and only of a left operand.

#include "runtime/vm/dialect_hooks.h"

namespace jse::scriptease {

bool hasOperator(Context& cx, Value value);

// For an opcode from Add to UShr or from Inc to ToNumber. Gives a hole if the ordinary thing is to
// be done.
Value overloadOperator(Context& cx, tokfmt::Opcode opcode, Value left,
                       Value right = Value::undefined());

// These give true if the value that would be overwritten has dealt with the assignment.
bool overloadAssignment(Context& cx, Value old, Value value);
bool overloadAssignment(Context& cx, Value base, PropertyKey key, Value value);

}  // namespace jse::scriptease
