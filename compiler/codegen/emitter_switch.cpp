// The emitter's `switch`.

#include <algorithm>
#include <utility>

#include "compiler/codegen/emitter.h"

namespace jse::compiler {
namespace {

constexpr size_t kMinTableCases = 3;
// A table may have this many entries for each case that is in it, and a few more.
constexpr int64_t kMaxEntriesPerCase = 6;
constexpr int64_t kSpareEntries = 16;

}  // namespace

void Emitter::executeSwitch(const SwitchStatement& statement) {
  resetCompletion();
  const Label end = code_.newLabel();
  Label otherwise = end;
  std::vector<Label> labels;
  NameSet assignedByTests;
  for (const SwitchStatement::Case& clause : statement.cases) {
    labels.push_back(code_.newLabel());
    if (clause.test != nullptr) {
      assignedByTests |= clause.test->assigned;
    } else {
      otherwise = labels.back();
    }
  }

  const Reg value = protect(evaluate(*statement.value), assignedByTests);
  enterBlockScope(statement.declarations);
  dispatch(statement, value, labels, otherwise);
  code_.jump(otherwise);

  enclosures_.push_back({&statement, end});
  for (size_t i = 0; i < labels.size(); ++i) {
    code_.bind(labels[i]);
    execute(statement.cases[i].body);
  }
  enclosures_.pop_back();
  leaveBlockScope(statement.declarations);
  code_.bind(end);
}

// Jumps to the label of the first case that matches.
void Emitter::dispatch(const SwitchStatement& statement, Reg value, std::span<const Label> labels,
                       Label otherwise) {
  if (dispatchOnIntegers(statement, value, labels, otherwise)) {
    return;
  }
  for (size_t i = 0; i < labels.size(); ++i) {
    if (const Expression* test = statement.cases[i].test) {
      compareAndBranch(BinaryOperator::StrictEqual, test->offset, value, *test, true, labels[i]);
    }
  }
}

// Emits nothing unless every case is an integer constant, as only then is their order free.
bool Emitter::dispatchOnIntegers(const SwitchStatement& statement, Reg value,
                                 std::span<const Label> labels, Label otherwise) {
  std::vector<IntegerCase> cases;
  for (size_t i = 0; i < labels.size(); ++i) {
    if (const Expression* test = statement.cases[i].test) {
      const std::optional<int32_t> integer = integerOf(*test);
      if (!integer) {
        return false;
      }
      cases.push_back({*integer, labels[i]});
    }
  }
  // Of equal cases the first wins, and it has the lowest label.
  std::ranges::sort(cases, {},
                    [](const IntegerCase& entry) { return std::pair(entry.value, entry.label); });
  cases.erase(std::ranges::unique(cases, {}, &IntegerCase::value).begin(), cases.end());

  std::span<const IntegerCase> rest = cases;
  while (!rest.empty()) {
    size_t count = 1;
    for (; count < rest.size(); ++count) {
      const int64_t entries = int64_t{rest[count].value} - rest.front().value + 1;
      if (entries > tokfmt::kMaxListLength ||
          entries > (static_cast<int64_t>(count) * kMaxEntriesPerCase) + kSpareEntries) {
        break;
      }
    }
    dispatchOnCluster(value, rest.first(count), otherwise);
    rest = rest.subspan(count);
  }
  return true;
}

void Emitter::dispatchOnCluster(Reg value, std::span<const IntegerCase> cluster, Label otherwise) {
  if (cluster.size() < kMinTableCases) {
    for (const IntegerCase& entry : cluster) {
      code_.emit(Opcode::JumpIfStrictEqImm, value, entry.value, entry.label);
    }
    return;
  }
  const int32_t low = cluster.front().value;
  std::vector<uint32_t>& table = code_.emit(Opcode::Switch, value, low).list;
  table.assign(cluster.back().value - low + 1, numberOf(otherwise));
  for (const IntegerCase& entry : cluster) {
    table[entry.value - low] = numberOf(entry.label);
  }
}

}  // namespace jse::compiler
