#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "compiler/codegen/ir.h"
#include "compiler/codegen/ir_builder.h"
#include "compiler/scopes/scope.h"
#include "compiler/syntax/ast.h"

namespace jse::compiler {

// Translates one resolved function to IR, and selects its instructions on the way. Functions nested
// in it only become sites. A dialect overrides the virtual functions.
//
// Two rules let expressions use the registers of variables directly:
// - A Destination is written only as the last step of an evaluation, unless scratchFor() has shown
//   that nothing can tell.
// - A register that evaluate() returns may be a variable's. Whoever evaluates more before using it
//   must protect() it.
class Emitter {
 public:
  Emitter(const FunctionNode& function, AtomTable& atoms, bool returnsCompletion);
  virtual ~Emitter() = default;

  IrFunction emit() &&;

 protected:
  // Where a value must go. With none, it may go anywhere.
  using Destination = std::optional<Reg>;

  // Something that can be read and assigned, with its parts already evaluated.
  struct Reference {
    const Expression* target = nullptr;
    // Of a property, its object. Of a name with probes, the object that has it, or undefined.
    Reg base{};
    std::optional<Reg> key;  // of an element, unless it is a small constant
  };

  // A way out of a statement. With no target it is a `return`.
  struct Exit {
    bool operator==(const Exit&) const = default;

    const Statement* target = nullptr;
    JumpKind way = JumpKind::Break;
  };

  // A `finally` block has one copy. Every way into it says in `action` how to go on afterwards.
  struct Finalizer {
    Label entry;
    Reg action;
    Reg value;  // what is being thrown or returned
    std::vector<Exit> exits;
    const TryStatement* statement;
  };

  // A statement that an Exit can stop at or must pass through.
  struct Enclosure {
    const Statement* statement = nullptr;
    Label breakLabel{};
    Label continueLabel{};
    Finalizer* finalizer = nullptr;
  };

  struct IntegerCase {
    int32_t value;
    Label label;
  };

  struct TemplateDraft {
    Template items;
    std::vector<Reg> registers;
  };

  // emitter.cpp: function entry and scopes
  virtual void storeParameters();
  virtual Reg receiveArgument(const Variable& /*parameter*/, Reg passed) { return passed; }
  void createImplicitVariables();
  void createHoistedNames();
  void declareEvalVariable(Atom name);
  void enterScope(const Scope& scope);
  void leaveScope();
  void enterBlockScope(const BlockDeclarations& block);
  void leaveBlockScope(const BlockDeclarations& block);
  const Scope* ownHeapScope() const;
  Reg createClosure(const FunctionNode& function, Destination to);
  void throwError(tokfmt::ErrorType type, std::initializer_list<std::string_view> messageParts);

  // emitter_statements.cpp
  void execute(const Statement& statement);
  void execute(StatementList statements);
  void executeExpression(const Expression& expression);
  void executeVar(const VarStatement& statement);
  void executeFunctionDeclaration(const FunctionDeclaration& declaration);
  void executeIf(const IfStatement& statement);
  void executeLoop(const LoopStatement& loop);
  void executeForIn(const ForInStatement& loop);
  virtual void executeLabelled(const LabelledStatement& statement);
  void executeWith(const WithStatement& statement);
  void resetCompletion();

  // emitter_switch.cpp
  void executeSwitch(const SwitchStatement& statement);
  virtual void dispatch(const SwitchStatement& statement, Reg value, std::span<const Label> labels,
                        Label otherwise);
  bool dispatchOnIntegers(const SwitchStatement& statement, Reg value,
                          std::span<const Label> labels, Label otherwise);
  void dispatchOnCluster(Reg value, std::span<const IntegerCase> cluster, Label otherwise);

  // emitter_exits.cpp
  void executeReturn(const ReturnStatement& statement);
  virtual Reg evaluateResult(const Expression& expression) { return evaluate(expression); }
  void leave(Exit exit, std::optional<Reg> value);
  Label gotoLabelOf(const Statement& labelled);
  void enterFinalizer(Finalizer& finalizer, Exit exit, std::optional<Reg> value);
  void executeTryCatch(const TryStatement& statement);
  void executeTryFinally(const TryStatement& statement);
  void executeFinalizer(const BlockStatement& block);
  void resumeAfter(const Finalizer& finalizer);

  // emitter_expressions.cpp
  virtual Reg evaluate(const Expression& expression, Destination to = {});
  void discard(const Expression& expression);
  const Expression* firstOperandOf(const Expression& expression) const;
  Reg evaluateChainStart(const Expression& expression, Destination to);
  virtual Reg evaluateIdentifier(const Identifier& name, Destination to) {
    return evaluateName(name, to);
  }
  Reg evaluateLink(const Expression& link, Reg first, Destination to);
  Reg evaluateConstant(const Constant& value, Destination to = {});
  Reg evaluateUnary(const UnaryExpression& unary, Destination to);
  Reg evaluateForTypeOf(const Expression& operand);
  Reg applyBinary(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                  Destination to);
  virtual void applyToRegisters(BinaryOperator op, Offset offset, Reg left, Reg right, Reg result);
  // Whether the instruction that holds its right operand may be used.
  virtual bool mayUseImmediate(BinaryOperator /*op*/, Offset /*offset*/,
                               bool /*isOperandExact*/) const {
    return true;
  }
  static Opcode opcodeOf(BinaryOperator op);
  // What the token format does for the dialects and for references.
  Reg operate(tokfmt::Operation operation, std::initializer_list<Reg> operands,
              Destination to = {});
  Reg evaluateLogical(const LogicalExpression& logical, Destination to);
  Reg evaluateConditional(const ConditionalExpression& conditional, Destination to);
  void discardLogical(const LogicalExpression& logical);
  void chooseArm(const ConditionalExpression& conditional, Destination to);
  const Expression& discardAllButLast(const SequenceExpression& sequence);
  static std::optional<Constant> constantOf(const Expression& expression);
  static std::optional<int32_t> integerOf(const Expression& expression);
  Reg registerFor(Destination to) { return to ? *to : code_.newRegister(); }
  Reg deliver(Reg value, Destination to);
  Reg protect(Reg value, NameSet assignedLater);
  Reg scratchFor(Destination to, NameSet mentionedLater);
  NameSet nameOf(Reg reg) const;

  // emitter_conditions.cpp: each jumps to `target` if the condition's truth is `when`
  virtual void branch(const Expression& condition, bool when, Label target);
  void branchOnValue(const Expression& condition, bool when, Label target);
  // What a test for truth is to look at.
  virtual Reg toCondition(Reg value, Offset /*offset*/) { return value; }
  static bool isComparison(const Expression& expression);
  void branchOnLogical(const LogicalExpression& logical, bool when, Label target);
  void branchOnComparison(const BinaryExpression& comparison, bool when, Label target);
  bool branchOnTypeOf(const Expression& left, const Expression& right, bool when, Label target);
  void compareAndBranch(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                        bool when, Label target);

  // emitter_variables.cpp
  Reg loadVariable(const Variable& variable, Destination to = {});
  void storeVariable(const Variable& variable, Reg value);
  // The same, but for what its register or slot holds, which may be a reference.
  Reg loadFromHome(const Variable& variable, Destination to = {});
  void storeInHome(const Variable& variable, Reg value);
  void storeHoisted(Atom name, const Variable* variable, Reg value);
  Destination homeOf(const Variable* variable) const;
  uint32_t depthOf(const Scope& scope) const;
  Reg findHolder(const Identifier& name, std::optional<Reg> receiver = {});
  Reg evaluateName(const Identifier& name, Destination to, Opcode getGlobal = Opcode::GetGlobal);
  Reg loadName(const Identifier& name, Reg holder, Destination to, Opcode getGlobal);
  Reg loadStaticName(const Identifier& name, Destination to, Opcode getGlobal);
  void storeName(const Identifier& name, Reg holder, Reg value);
  virtual void storeStaticName(const Identifier& name, Reg value);
  void checkStillHeld(const Identifier& name, Reg holder);
  Reg deleteName(const Identifier& name, Destination to);

  // emitter_references.cpp
  Reference evaluateReference(const Expression& target, NameSet assignedLater);
  virtual Reg evaluateObjectOfTarget(const Expression& object) { return evaluate(object); }
  Reference propertyReference(const Expression& access, Reg object, NameSet assignedLater);
  void convertKey(Reference& reference);
  Destination homeOf(const Reference& reference) const;
  virtual Reg load(const Reference& reference, Destination to = {},
                   Opcode getGlobal = Opcode::GetGlobal);
  virtual void store(const Reference& reference, Reg value);
  SiteId propertySite(SiteKind kind, const MemberExpression& member);
  Reg evaluateAssignment(const Assignment& assignment, Destination to);
  virtual Reg evaluateUpdate(const UpdateExpression& update, bool yieldsOldValue, Destination to);
  virtual Reg toOldValue(const UpdateExpression& update, Reg value, Destination to);
  virtual void applyUpdate(const UpdateExpression& update, Reg value, Reg result);
  Reg evaluateDelete(const UnaryExpression& unary, Destination to);
  bool isLazyArguments(const Expression& expression) const;
  Reg loadFromLazyArguments(const Expression& access, Destination to);

  // emitter_calls.cpp
  Reg callValue(const CallExpression& call, Reg callee, Destination to);
  Reg callProperty(const CallExpression& call, Reg object, Destination to);
  Reg callName(const CallExpression& call, Destination to);
  virtual bool needsCallName(const CallExpression& call, const Identifier& callee) const;
  // Whether one instruction may fetch the method and call it.
  virtual bool mayFuse(const CallExpression& call) const;
  virtual std::vector<Reg> evaluateArguments(Reg /*callee*/, ExpressionList arguments) {
    return evaluateList(arguments);
  }
  Reg evaluateNew(const NewExpression& expression, Destination to);
  std::vector<Reg> evaluateList(ExpressionList expressions);
  bool canEvaluateEarly(const Expression& argument) const;

  // emitter_literals.cpp
  Reg evaluateArray(const ArrayLiteral& literal, Destination to);
  Reg evaluateObject(const ObjectLiteral& literal, Destination to);
  size_t countTemplateProperties(std::span<const Property> properties) const;
  virtual bool fitsTemplate(Atom name) const;
  Reg evaluateRegExp(const RegExpLiteral& literal, Destination to);
  bool addToTemplate(TemplateDraft& draft, Atom name, const Expression& value, NameSet assigned);
  void instantiate(SiteKind kind, TemplateDraft& draft, Reg result);
  void defineProperty(Reg object, const Property& property, Reg value);

  const FunctionNode& function_;
  const FunctionInfo& info_;
  AtomTable& atoms_;
  IrBuilder code_;
  const Scope* scope_ = nullptr;
  IndexedVector<Reg, NameSet> registerNames_;  // of the registers that variables have
  std::optional<Reg> completion_;
  std::vector<Enclosure> enclosures_;
  std::map<const Statement*, Label> gotoLabels_;  // nothing iterates over it
  std::vector<const Expression*> pendingLinks_;   // of the left-deep chains being evaluated
};

}  // namespace jse::compiler
