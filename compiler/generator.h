#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "compiler/ast.h"
#include "compiler/ir.h"
#include "compiler/ir_builder.h"
#include "compiler/scope.h"
#include "compiler/source.h"

namespace jse::compiler {

// Translates one resolved function to IR, and selects its instructions on the way. Functions nested
// in it only become sites.
//
// Two rules let expressions use the registers of variables directly:
// - A Destination is written only as the last step of an evaluation, unless scratchFor() has shown
//   that nothing can tell.
// - A register that evaluate() returns may be a variable's. Whoever evaluates more before using it
//   must protect() it.
class Generator {
 public:
  Generator(const FunctionNode& function, const Source& source, AtomTable& atoms,
            bool returnsCompletion);

  IrFunction generate() &&;

 private:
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

  // generator.cpp: function entry and scopes
  void storeParameters();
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

  // generator_statements.cpp
  void execute(const Statement& statement);
  void execute(StatementList statements);
  void executeExpression(const Expression& expression);
  void executeVar(const VarStatement& statement);
  void executeFunctionDeclaration(const FunctionDeclaration& declaration);
  void executeIf(const IfStatement& statement);
  void executeLoop(const LoopStatement& loop);
  void executeForIn(const ForInStatement& loop);
  void executeLabelled(const LabelledStatement& statement);
  void executeWith(const WithStatement& statement);
  void resetCompletion();

  // generator_switch.cpp
  void executeSwitch(const SwitchStatement& statement);
  bool dispatchOnIntegers(const SwitchStatement& statement, Reg value,
                          std::span<const Label> labels, Label otherwise);
  void dispatchOnCluster(Reg value, std::span<const IntegerCase> cluster, Label otherwise);

  // generator_exits.cpp
  void executeReturn(const ReturnStatement& statement);
  void leave(Exit exit, std::optional<Reg> value);
  Label gotoLabelOf(const Statement& labelled);
  void enterFinalizer(Finalizer& finalizer, Exit exit, std::optional<Reg> value);
  void executeTryCatch(const TryStatement& statement);
  void executeTryFinally(const TryStatement& statement);
  void executeFinalizer(const BlockStatement& block);
  void resumeAfter(const Finalizer& finalizer);

  // generator_expressions.cpp
  Reg evaluate(const Expression& expression, Destination to = {});
  void discard(const Expression& expression);
  const Expression* firstOperandOf(const Expression& expression) const;
  Reg evaluateChainStart(const Expression& expression, Destination to);
  Reg evaluateLink(const Expression& link, Reg first, Destination to);
  Reg evaluateConstant(const Constant& value, Destination to = {});
  Reg evaluateUnary(const UnaryExpression& unary, Destination to);
  Reg evaluateForTypeOf(const Expression& operand);
  Reg applyBinary(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                  Destination to);
  void applyToRegisters(BinaryOperator op, Offset offset, Reg left, Reg right, Reg result);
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

  // generator_conditions.cpp: each jumps to `target` if the condition's truth is `when`
  void branch(const Expression& condition, bool when, Label target);
  void branchOnLogical(const LogicalExpression& logical, bool when, Label target);
  void branchOnComparison(const BinaryExpression& comparison, bool when, Label target);
  bool branchOnTypeOf(const Expression& left, const Expression& right, bool when, Label target);
  void compareAndBranch(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                        bool when, Label target);

  // generator_variables.cpp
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
  void storeStaticName(const Identifier& name, Reg value);
  void checkStillHeld(const Identifier& name, Reg holder);
  Reg deleteName(const Identifier& name, Destination to);

  // generator_references.cpp
  Reference evaluateReference(const Expression& target, NameSet assignedLater);
  Reference propertyReference(const Expression& access, Reg object, NameSet assignedLater);
  void convertKey(Reference& reference);
  Destination homeOf(const Reference& reference) const;
  Reg load(const Reference& reference, Destination to = {}, Opcode getGlobal = Opcode::GetGlobal);
  void store(const Reference& reference, Reg value);
  // The same without a cfunction's rules.
  Reg loadPlainly(const Reference& reference, Destination to = {},
                  Opcode getGlobal = Opcode::GetGlobal);
  void storePlainly(const Reference& reference, Reg value);
  SiteId propertySite(SiteKind kind, const MemberExpression& member);
  Reg evaluateAssignment(const Assignment& assignment, Destination to);
  Reg evaluateUpdate(const UpdateExpression& update, bool yieldsOldValue, Destination to);
  Reg evaluateDelete(const UnaryExpression& unary, Destination to);
  bool isLazyArguments(const Expression& expression) const;
  Reg loadFromLazyArguments(const Expression& access, Destination to);

  // generator_calls.cpp
  Reg callValue(const CallExpression& call, Reg callee, Destination to);
  Reg callProperty(const CallExpression& call, Reg object, Destination to);
  Reg callName(const CallExpression& call, Destination to);
  Reg evaluateNew(const NewExpression& expression, Destination to);
  std::vector<Reg> evaluateList(ExpressionList expressions);
  bool canEvaluateEarly(const Expression& argument) const;

  // generator_literals.cpp
  Reg evaluateArray(const ArrayLiteral& literal, Destination to);
  Reg evaluateObject(const ObjectLiteral& literal, Destination to);
  Reg evaluateRegExp(const RegExpLiteral& literal, Destination to);
  bool addToTemplate(TemplateDraft& draft, Atom name, const Expression& value, NameSet assigned);
  void instantiate(SiteKind kind, TemplateDraft& draft, Reg result);
  void defineProperty(Reg object, const Property& property, Reg value);

  // generator_scriptease.cpp
  LanguageOptions languageAt(Offset offset) const;
  Reg operate(tokfmt::Operation operation, std::initializer_list<Reg> operands,
              Destination to = {});
  void linkExtensions();
  void createReferences();
  Reg receiveArgument(const Variable& parameter, Reg passed);
  static bool isVariableName(const Expression& expression);
  void referToStaticName(const Identifier& name, Reg result);
  Reg referTo(const Reference& reference, Destination to = {});
  Reg keyOf(const Reference& reference);
  std::vector<Reg> evaluateArguments(Reg callee, ExpressionList arguments);
  Reg evaluateArgument(const Expression& argument, Reg takesReferences);
  Reg evaluateMakingObjects(const Expression& object);
  Reg toCondition(Reg value, Offset offset);
  Reg toUpdated(Reg value);

  // generator_cfunctions.cpp
  bool isCFunction() const { return function_.convention == tokfmt::Convention::C; }
  void turnIntoPointer(const Reference& reference, Reg value);
  Reg loadAsC(const Reference& reference, Opcode getGlobal);
  void storeElementAsC(const Reference& reference, Reg value);
  bool differsInC(BinaryOperator op) const;
  void applyAsC(BinaryOperator op, Opcode plain, Reg left, Reg right, Reg result);

  // generator_cmm.cpp: every variable has a slot, so no value needs protect()
  Reg evaluateCmm(const Expression& expression);
  Reg evaluateCmmChainStart(const Expression& expression);
  Reg evaluateCmmLink(const Expression& link, Reg first);
  Reg evaluateCmmUnary(const UnaryExpression& unary);
  Reg evaluateCmmCall(const CallExpression& call);
  Reg evaluateCmmArgument(const Expression& argument);
  Reg assignInCmm(const Expression& target, Offset offset, std::optional<BinaryOperator> op,
                  const Expression* value, bool yieldsOldValue);
  Reg referInCmm(const Expression& place, bool mayBeOfLibrary);
  Reg loadCmmVariable(const Identifier& name);
  Reg nameInCmm(const Identifier& name);
  Reg keyInCmm(const Expression& access);
  Reg valueOfJump(const std::function<void(Label)>& jumpIfTrue);
  void branchInCmm(const Expression& condition, bool when, Label target);
  void compareInCmm(BinaryOperator op, Offset offset, const Expression& leftSource, Reg left,
                    const Expression& right, bool when, Label target);

  const FunctionNode& function_;
  const Source& source_;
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
