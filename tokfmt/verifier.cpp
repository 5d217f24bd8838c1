// The outside of the file: header, directory, tables and features.

#include "tokfmt/verifier.h"

#include <algorithm>
#include <bit>

#include "support/options.h"
#include "support/tuning.h"
#include "tokfmt/checksum.h"
#include "tokfmt/verification.h"

namespace jse::tokfmt {
namespace {

constexpr size_t kStackScratchSize = 128;

bool isKnown(SectionId id) {
  return (id >= SectionId::Strings && id <= SectionId::Declarations) ||
         (id >= SectionId::Lines && id <= SectionId::ScopeRanges);
}

bool verifyHeader(Verification& check, Bytes bytes) {
  const auto magicPresent = std::span(kMagic).first(std::min(bytes.size(), kMagic.size()));
  if (!std::equal(magicPresent.begin(), magicPresent.end(), bytes.begin())) {
    return check.explain("not a token file");
  }
  if (bytes.size() > kMaxFileSize) {
    return check.refuse("the file is larger than the limit of # bytes", kMaxFileSize);
  }
  const auto size = static_cast<uint32_t>(bytes.size());
  if (size < kHeaderSize) {
    return check.explain("the file is truncated: # bytes are less than a header", size);
  }
  if (check.file.version() != kFormatVersion) {
    return check.explain("the file has format version #, and this runtime reads version #",
                         check.file.version(), kFormatVersion);
  }
  const auto length = load<uint32_t>(bytes.data() + kLengthOffset);
  if (size < length) {
    return check.explain("the file is truncated: it has # of # bytes", size, length);
  }
  return size == length ||
         check.explain("the file has # bytes, but its header says #", size, length);
}

bool verifyChecksum(Verification& check, Bytes bytes) {
  return checksumOf(bytes) == load<uint32_t>(bytes.data() + kChecksumOffset) ||
         check.explain("the checksum does not match: the file is damaged");
}

bool verifyTable(Verification& check, Bytes section) {
  if (section.size() < Table::kHeaderSize) {
    return check.refuse("too short for a table");
  }
  const auto count = load<uint32_t>(section.data());
  const uint32_t width = section[Table::kHeaderSize - 1];
  if (width < 1 || width > 4) {
    return check.refuse("the offset width # is not 1 to 4", width);
  }
  const Bytes body = section.subspan(Table::kHeaderSize);
  if (count > body.size() / width) {
    return check.refuse("no room for # items", count);
  }
  uint32_t previousEnd = 0;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t end = loadUnsigned(body.data() + size_t{i} * width, width);
    if (end < previousEnd) {
      return check.refuse("item # ends before it begins", i);
    }
    previousEnd = end;
  }
  return previousEnd == body.size() - size_t{count} * width ||
         check.refuse("the items do not end where the section does");
}

bool verifyDirectory(Verification& check, Bytes bytes) {
  const uint32_t count = check.file.sectionCount();
  size_t previousEnd = kHeaderSize + count * kSectionEntrySize;
  if (previousEnd > bytes.size()) {
    return check.refuse("no room for a directory of # sections", count);
  }
  for (uint32_t i = 0; i < count; i++) {
    const Section section = check.file.section(i);
    check.enter("section", static_cast<uint32_t>(section.id));
    if (i > 0 && section.id <= check.file.section(i - 1).id) {
      return check.refuse("out of order in the directory");
    }
    if (section.offset < previousEnd) {
      return check.refuse("overlaps what comes before it");
    }
    if (section.offset > bytes.size() || section.length > bytes.size() - section.offset) {
      return check.refuse("reaches past the end of the file");
    }
    if (isKnown(section.id) && !verifyTable(check, bytes.subspan(section.offset, section.length))) {
      return false;
    }
    previousEnd = section.offset + section.length;
  }
  check.enter(nullptr, 0);
  check.strings = check.file.table(SectionId::Strings);
  check.functions = check.file.table(SectionId::Functions);
  check.scopes = check.file.table(SectionId::Scopes);
  check.objects = check.file.table(SectionId::Objects);
  check.arrays = check.file.table(SectionId::Arrays);
  check.regExps = check.file.table(SectionId::RegExps);
  return true;
}

// A device takes the name of what it never has from the file, and so need not carry it.
constexpr auto kCarriedFeatureNames = [] {
  constexpr size_t kCount =
      options::kCmm ? kFeatureNames.size() : static_cast<size_t>(Feature::Cmm);
  std::array<const char*, kCount> names{};
  std::copy_n(kFeatureNames.begin(), kCount, names.begin());
  return names;
}();

bool verifyFeatures(Verification& check, FeatureSet supported) {
  const FeatureSet lacking = check.file.features() & ~(supported & kAllFeatures);
  if (lacking != 0) {
    const auto bit = static_cast<uint32_t>(std::countr_zero(lacking));
    const Table names = check.file.table(SectionId::FeatureNames);
    check.explain("the file needs a feature that this runtime lacks: ");
    if (bit < kCarriedFeatureNames.size()) {
      check.append(kCarriedFeatureNames[bit]);
    } else if (bit < names.count() && !names[bit].empty()) {
      check.append(textOf(names[bit]));
    } else {
      check.explain("bit #", bit);
    }
    return false;
  }
  const FeatureSet used = check.regExps.count() > 0 ? bitOf(Feature::RegExp) : 0;
  return (used & ~check.file.features()) == 0 ||
         check.refuse("the file uses a feature that it does not declare: RegExp");
}

bool verifySectionsAreKnown(Verification& check) {
  for (uint32_t i = 0; i < check.file.sectionCount(); i++) {
    const SectionId id = check.file.section(i).id;
    if (!isKnown(id) && (static_cast<uint16_t>(id) & kOptionalSection) == 0) {
      return check.refuse("section # is required and unknown", static_cast<uint32_t>(id));
    }
  }
  return true;
}

size_t instructionStartsSize(const Verification& check) {
  size_t largest = 0;
  for (uint32_t i = 0; i < check.functions.count(); i++) {
    largest = std::max(largest, check.functions[i].size());
  }
  return largest / 8 + 1;
}

size_t templateRegistersSize(const Verification& check) {
  return (size_t{check.objects.count()} + check.arrays.count()) * Verification::kBytesPerTemplate;
}

bool verifyContent(Verification& check, const VerifyOptions& settings) {
  std::array<uint8_t, kStackScratchSize> stackScratch;
  std::span<uint8_t> scratch = settings.scratch;
  if (scratch.size() < stackScratch.size()) {
    scratch = stackScratch;
  }
  const size_t forTemplates = templateRegistersSize(check);
  if (tuning::kFastPaths && scratch.size() >= forTemplates + instructionStartsSize(check)) {
    check.templateRegisters = scratch.first(forTemplates);
    scratch = scratch.subspan(forTemplates);
  }
  check.instructionStarts = scratch;

  if (!verifyRecords(check, settings.allowOuterScope)) {
    return false;
  }
  for (uint32_t i = 0; i < check.functions.count(); i++) {
    if (!verifyCode(check, i)) {
      return false;
    }
  }
  return true;
}

}  // namespace

bool hasMagic(Bytes bytes) {
  return bytes.size() >= kMagic.size() && std::equal(kMagic.begin(), kMagic.end(), bytes.begin());
}

size_t scratchSizeFor(Bytes file) {
  Verification check(file.data());
  if (!verifyHeader(check, file) || !verifyDirectory(check, file)) {
    return 0;
  }
  return templateRegistersSize(check) + instructionStartsSize(check);
}

std::optional<Refusal> verify(Bytes file, const VerifyOptions& options) {
  Verification check(file.data());
  // Features come before unknown sections, since a feature's name says more than a number.
  if (verifyHeader(check, file) && verifyChecksum(check, file) && verifyDirectory(check, file) &&
      verifyFeatures(check, options.supportedFeatures) && verifySectionsAreKnown(check) &&
      verifyContent(check, options)) {
    return std::nullopt;
  }
  if (check.messageLength == 0) {
    check.append("the file is malformed; `sec verify` says how");
  }
  return check.refusal;
}

}  // namespace jse::tokfmt
