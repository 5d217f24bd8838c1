#include "compiler/source/source.h"

#include <algorithm>
#include <utility>

namespace jse::compiler {

Source::Source(SourceFile main, LanguageOptions language) : language_(language) {
  files_.push_back(std::move(main));
}

const SourceFile& Source::addFile(FileNames names, std::string content) {
  const std::string_view text = includedContents_.emplace_back(std::move(content));
  // The end of a file is a place in it too.
  const Offset begin = files_.back().end() + 1;
  return files_.emplace_back(std::move(names), text, Encoding::Utf8, begin);
}

void Source::rewrite(Rewriting rewriting) {
  rewriting_ = std::move(rewriting);
}

Offset Source::originOf(Offset offset) const {
  if (!rewriting_) {
    return offset;
  }
  const Rewriting::Stretch& stretch = *(
      std::ranges::upper_bound(rewriting_->stretches, offset, {}, &Rewriting::Stretch::begin) - 1);
  return stretch.isCopy ? stretch.origin + (offset - stretch.begin) : stretch.origin;
}

Place Source::locate(Offset offset) const {
  const Offset origin = originOf(offset);
  const auto file = std::ranges::upper_bound(files_, origin, {}, &SourceFile::begin) - 1;
  const LineAndColumn place = file->locate(origin);
  return {static_cast<uint32_t>(file - files_.begin()), place.line, place.column};
}

std::optional<Offset> Source::findCopyOf(Offset origin) const {
  if (!rewriting_) {
    return origin;
  }
  const std::vector<Rewriting::Stretch>& stretches = rewriting_->stretches;
  for (size_t i = 0; i < stretches.size(); ++i) {
    const Rewriting::Stretch& stretch = stretches[i];
    const size_t end = i + 1 < stretches.size() ? stretches[i + 1].begin : text().size();
    if (stretch.isCopy && origin >= stretch.origin &&
        origin - stretch.origin < end - stretch.begin) {
      return stretch.begin + (origin - stretch.origin);
    }
  }
  return std::nullopt;
}

LanguageOptions Source::languageAt(Offset offset) const {
  if (!rewriting_) {
    return language_;
  }
  const std::vector<Rewriting::LanguageChange>& changes = rewriting_->languageChanges;
  const auto next =
      std::ranges::upper_bound(changes, offset, {}, &Rewriting::LanguageChange::begin);
  return next == changes.begin() ? language_ : (next - 1)->language;
}

std::span<const Link> Source::links() const {
  return rewriting_ ? std::span<const Link>(rewriting_->links) : std::span<const Link>();
}

}  // namespace jse::compiler
