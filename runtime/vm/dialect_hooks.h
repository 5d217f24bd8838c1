#pragma once

// All that vm/ and ecma/ need from the dialects, which define these. Each call is behind a test of
// a function's trait or a context's flag, so standard code pays for nothing more.

#include "runtime/vm/function_code.h"

namespace jse {
class RunningInstruction;
struct SourceSettings;
}  // namespace jse

namespace jse::dialect {

// Instructions.

// One of a dialect's own. It gives the value for the Dst operand.
Value execute(const RunningInstruction& instruction);

inline bool overloadsOperators(const Context& cx, const FunctionCode& code) {
  return options::kDynamicObjects && cx.hasOperators && code.has(Trait::Dialect);
}
// Whether an object's own operator has carried out the standard instruction.
bool executeOverloaded(const RunningInstruction& instruction);

// Whether its conditions are those of isTrue(), in which an empty buffer is false.
inline bool testsBuffers(const FunctionCode& code) {
  return options::kBuffers && code.has(Trait::Dialect);
}
bool isTrue(Value value);

// Calls.

inline bool interceptsCalls(const Context& cx) {
  return options::kScriptEase && (cx.hasDynamicObjects || cx.hasSecurity);
}
// Whether an object that is no function or no constructor can be used as one all the same.
bool hasCallHook(Context& cx, Value callee, bool isConstruct);
// Gives a hole unless the dialect has carried out the call in its own way.
Value interceptCall(Context& cx, Frame& call);
// For an object that has got its prototype from `new` or from its literal.
void noteNewPrototype(Context& cx, Object* object);
// What an argument that was passed by reference stands for.
Value valueOfParameter(Context& cx, Value argument);
// Whether a security manager has a say in the calls of code that is loaded under it.
bool isGuarded(const Security* security);
// Once there are Context::destructors.
void runDueDestructors(Context& cx);

// Properties, where the running instruction is a dialect's. The compiler reaches the special names
// through the element instructions alone.

bool isSpecialName(PropertyKey key);
Value getElement(Context& cx, Value base, PropertyKey key);
void setSpecial(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure);
void noteDefinedInLiteral(Context& cx, Object* object, PropertyKey key);

// For any code: whether an object that involves an exotic one has dealt with the `delete` operator.
bool interceptDelete(Context& cx, Object* object, PropertyKey key);

// Names. A function with Trait::ImplicitScopes is never inlined, so its frame is the running one.

struct ImplicitHolder {
  Object* object = nullptr;
  bool isThisOfCalls = false;
};
// The object in which the frame's function finds the name before it gets to the globals.
ImplicitHolder findImplicitHolder(Context& cx, const Frame& frame, PropertyKey key);
// A closure that looks there too.
Closure* makeInnerClosure(Context& cx, FunctionCode* code, Scope* scope);
// Like instantiateProgram(), for a program that runs among the variables of a frame as `eval` code
// does. It may have been compiled for the frame's `scope`, or as a script.
Closure* instantiateInFrame(Context& cx, Unit& unit, const Frame& frame, Scope* scope);

// What `eval` compiles a dialect's code with. It may be null.
SourceSettings* sourceSettings(Context& cx);

}  // namespace jse::dialect
