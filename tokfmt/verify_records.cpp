// The items of each section. A check may rely on the sections that verifyRecords() puts before it.

#include "support/utf8.h"
#include "tokfmt/verification.h"

namespace jse::tokfmt {
namespace {

using ItemCheck = bool (*)(Verification& check, Cursor& record, uint32_t index);

bool verifyEach(Verification& check, SectionId id, Detail kind, ItemCheck verifyItem) {
  const Table table = check.file.table(id);
  for (uint32_t i = 0; i < table.count(); i++) {
    check.enter(kind, i);
    Cursor record(table[i]);
    if (!verifyItem(check, record, i) || !check.isWhole(record)) {
      return false;
    }
  }
  check.enter(nullptr, 0);
  return true;
}

bool verifyText(Verification& check, Cursor& record, uint32_t /*index*/) {
  std::string_view text = textOf(record.take(record.rest().size()));
  bool afterLeadSurrogate = false;
  while (!text.empty()) {
    char32_t c = static_cast<uint8_t>(text.front());
    if (c < 0x80) {
      text.remove_prefix(1);
    } else {
      c = takeUtf8(text);
    }
    // A pair must be written as the one code point that it stands for.
    if (c == kInvalidCodePoint || (afterLeadSurrogate && c >= 0xDC00 && c <= 0xDFFF)) {
      return check.refuse("not valid WTF-8");
    }
    afterLeadSurrogate = c >= 0xD800 && c <= 0xDBFF;
  }
  return true;
}

bool verifyScope(Verification& check, Cursor& record, uint32_t index) {
  const ScopeRecord scope(record);
  if (scope.parent != ScopeIndex::None && static_cast<uint32_t>(scope.parent) >= index) {
    return check.refuse("its parent # does not come before it",
                        static_cast<uint32_t>(scope.parent));
  }
  if (scope.size > kMaxScopeSize) {
    return check.refuse("# slots are more than the limit of #", scope.size, kMaxScopeSize);
  }
  if (record.atEnd()) {
    return true;
  }
  for (uint32_t slot = 0; slot < scope.size && !record.failed(); slot++) {
    const ScopeVariable variable(record);
    if (!check.inRange("variable kind", static_cast<uint32_t>(variable.kind), kVariableKindCount) ||
        !check.isString(variable.name)) {
      return false;
    }
  }
  return true;
}

bool verifyTemplate(Verification& check, Cursor& record, SiteKind kind, uint32_t& registers) {
  constexpr uint32_t kItemKindCount = static_cast<uint32_t>(ItemKind::String) + 1;
  const bool isObject = kind == SiteKind::Object;
  registers = 0;
  for (uint32_t left = record.varint(); left > 0; left--) {
    const StringIndex name{isObject ? record.varint() : 0};
    const TemplateItem item(record);
    if (record.failed()) {
      return check.isWhole(record);
    }
    if ((isObject && !check.isPropertyName(name)) ||
        !check.inRange("item kind", static_cast<uint32_t>(item.kind), kItemKindCount) ||
        (item.kind == ItemKind::String && !check.isString(item.string))) {
      return false;
    }
    if (isObject && item.kind == ItemKind::Hole) {
      return check.refuse("an object cannot have a hole");
    }
    registers += item.kind == ItemKind::Register ? 1 : 0;
  }
  return registers <= kMaxListLength ||
         check.refuse("# register items are more than the limit of #", registers, kMaxListLength);
}

uint8_t* rememberedCount(Verification& check, SiteKind kind, uint32_t index) {
  const size_t position = kind == SiteKind::Object ? index : check.objects.count() + index;
  return &check.templateRegisters[position * Verification::kBytesPerTemplate];
}

template <SiteKind kKind>
bool verifyAndRememberTemplate(Verification& check, Cursor& record, uint32_t index) {
  uint32_t registers = 0;
  if (!verifyTemplate(check, record, kKind, registers)) {
    return false;
  }
  if (check.remembersTemplates()) {
    uint8_t* count = rememberedCount(check, kKind, index);
    count[0] = static_cast<uint8_t>(registers);
    count[1] = static_cast<uint8_t>(registers >> 8);
  }
  return true;
}

bool verifyRegExp(Verification& check, Cursor& record, uint32_t /*index*/) {
  const RegExpRecord regExp(record);
  return check.isString(regExp.pattern) && check.isString(regExp.flags);
}

bool verifySite(Verification& check, SiteKind kind, uint32_t index) {
  switch (kind) {
    case SiteKind::Get:
    case SiteKind::Set:
    case SiteKind::GetGlobal:
    case SiteKind::SetGlobal:
      return check.isPropertyName(StringIndex{index});
    case SiteKind::String:
      return check.isString(StringIndex{index});
    case SiteKind::Function:
      return check.inRange("function", index, check.functions.count());
    case SiteKind::Object:
      return check.inRange("object template", index, check.objects.count());
    case SiteKind::Array:
      return check.inRange("array template", index, check.arrays.count());
    case SiteKind::RegExp:
      break;
  }
  return check.inRange("regular expression", index, check.regExps.count());
}

bool verifyFrame(Verification& check, const FunctionRecord& function) {
  if (function.registerCount > kMaxRegisters ||
      function.scopeCount > kMaxRegisters - function.registerCount) {
    return check.refuse("more registers than the limit of #", kMaxRegisters);
  }
  if (function.parameterCount >= function.registerCount) {
    return check.refuse("# registers cannot hold `this` and # parameters", function.registerCount,
                        function.parameterCount);
  }
  const uint32_t scopes = check.scopes.count();
  if (function.outerScope != ScopeIndex::None &&
      !check.inRange("scope", static_cast<uint32_t>(function.outerScope), scopes)) {
    return false;
  }
  const auto first = static_cast<uint32_t>(function.firstScope);
  return function.scopeCount == 0 ||
         (check.inRange("scope", first, scopes) &&
          check.inRange("scope", first + function.scopeCount - 1, scopes));
}

bool verifyDialect(Verification& check, const FunctionRecord& function) {
  if (function.dialect == Dialect::Js) {
    return true;
  }
  const bool isCmm = options::kCmm && function.dialect == Dialect::Cmm;
  if (isCmm && !check.declares(Feature::Cmm)) {
    return check.refuse("the file uses a feature that it does not declare: Cmm");
  }
  if (!options::kScriptEase || (function.dialect != Dialect::ScriptEase && !isCmm)) {
    return check.refuse("dialect # is unknown", static_cast<uint32_t>(function.dialect));
  }
  if (!check.declares(Feature::ScriptEase)) {
    return check.refuse("the file uses a feature that it does not declare: ScriptEase");
  }
  return check.inRange("convention", static_cast<uint32_t>(function.convention), kConventionCount);
}

bool verifyFunction(Verification& check, Cursor& record, uint32_t /*index*/) {
  const FunctionRecord function(record);
  if (!check.isWhole(record)) {
    return false;
  }
  if (!verifyDialect(check, function) || !check.isString(function.name) ||
      !verifyFrame(check, function)) {
    return false;
  }
  uint32_t site = 0;
  for (size_t kind = 0; kind < kSiteKindCount; kind++) {
    for (; site < function.siteEnds[kind]; site++) {
      if (!verifySite(check, static_cast<SiteKind>(kind), function.site(site))) {
        return false;
      }
    }
  }
  return true;
}

bool verifyEntry(Verification& check, bool allowOuterScope) {
  if (check.functions.count() == 0) {
    return check.refuse("the file has no entry function");
  }
  return allowOuterScope ||
         check.file.function(FunctionIndex::Entry).outerScope == ScopeIndex::None ||
         check.refuse("the entry function has an outer scope");
}

bool verifyDeclaration(Verification& check, Cursor& record, uint32_t /*index*/) {
  const Declaration declaration(record);
  if (!check.isPropertyName(declaration.name)) {
    return false;
  }
  if (declaration.function == FunctionIndex::None) {
    return true;
  }
  const auto function = static_cast<uint32_t>(declaration.function);
  return check.inRange("function", function, check.functions.count()) &&
         (check.file.function(declaration.function).outerScope ==
              check.file.function(FunctionIndex::Entry).outerScope ||
          check.refuse("function # closes over another scope", function));
}

// An optional section about the functions describes all of them or none.
bool verifyItemCount(Verification& check, SectionId id, uint32_t expected) {
  const uint32_t count = check.file.table(id).count();
  check.enter("section", static_cast<uint32_t>(id));
  return count == 0 || count == expected || check.refuse("has # items, not #", count, expected);
}

bool verifyLines(Verification& check, Cursor& record, uint32_t index) {
  const size_t codeSize = check.file.function(FunctionIndex{index}).code.size();
  constexpr StringIndex kNoFile{0xFFFFFFFF};
  LineEntry entry{.file = kNoFile};
  while (!record.atEnd()) {
    entry.advance(record);
    if (entry.file == kNoFile) {
      return check.refuse("an entry names no file");
    }
    if (!check.isString(entry.file)) {
      return false;
    }
    if (entry.offset >= codeSize) {
      return check.refuse("offset # is outside the code", entry.offset);
    }
  }
  return true;
}

bool verifyScopeRanges(Verification& check, Cursor& record, uint32_t index) {
  const FunctionRecord function = check.file.function(FunctionIndex{index});
  for (ScopeRange range; !record.atEnd();) {
    range.advance(record);
    if (range.offset >= function.code.size()) {
      return check.refuse("offset # is outside the code", range.offset);
    }
    if (!check.inRange("scope", range.scope, function.scopeCount + 1)) {
      return false;
    }
  }
  return true;
}

// A runtime that never reads the section skips it.
bool verifyAllScopeRanges(Verification& check) {
  return !options::kScriptEase ||
         (verifyItemCount(check, SectionId::ScopeRanges, check.functions.count()) &&
          verifyEach(check, SectionId::ScopeRanges, "scope ranges of function", verifyScopeRanges));
}

bool isBetweenCharacters(Bytes text, size_t offset) {
  return offset == text.size() || (text[offset] & 0xC0) != 0x80;
}

bool verifySource(Verification& check, Cursor& record, uint32_t index) {
  if (index == 0) {
    return verifyText(check, record, index);
  }
  const Bytes text = check.file.table(SectionId::Source)[0];
  const uint32_t offset = record.varint();
  const uint32_t length = record.varint();
  if (offset > text.size() || length > text.size() - offset) {
    return check.refuse("the range is outside the text");
  }
  return (isBetweenCharacters(text, offset) && isBetweenCharacters(text, offset + length)) ||
         check.refuse("the range splits a character");
}

}  // namespace

bool verifyRecords(Verification& check, bool allowOuterScope) {
  using enum SectionId;
  return verifyEach(check, Strings, "string", verifyText) &&
         verifyEach(check, Scopes, "scope", verifyScope) &&
         verifyEach(check, Objects, "object template",
                    verifyAndRememberTemplate<SiteKind::Object>) &&
         verifyEach(check, Arrays, "array template", verifyAndRememberTemplate<SiteKind::Array>) &&
         verifyEach(check, RegExps, "regular expression", verifyRegExp) &&
         verifyEach(check, Functions, "function", verifyFunction) &&
         verifyEntry(check, allowOuterScope) &&
         verifyEach(check, Declarations, "declaration", verifyDeclaration) &&
         verifyItemCount(check, Lines, check.functions.count()) &&
         verifyEach(check, Lines, "lines of function", verifyLines) &&
         verifyItemCount(check, Source, 1 + check.functions.count()) &&
         verifyEach(check, Source, "source item", verifySource) &&
         verifyEach(check, FeatureNames, "feature name", verifyText) && verifyAllScopeRanges(check);
}

uint32_t registerItemCount(Verification& check, SiteKind kind, uint32_t index) {
  if (check.remembersTemplates()) {
    return load<uint16_t>(rememberedCount(check, kind, index));
  }
  Cursor record(kind == SiteKind::Object ? check.objects[index] : check.arrays[index]);
  uint32_t registers = 0;
  verifyTemplate(check, record, kind, registers);
  return registers;
}

}  // namespace jse::tokfmt
