#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/compile_error.h"
#include "compiler/source/language.h"
#include "compiler/source/source_file.h"

namespace jse::compiler {

constexpr size_t kMaxSourceSize = size_t{1} << 29;

// A `#link` directive.
struct Link {
  std::string name;
  Offset offset = 0;
};

// What the preprocessor makes of the files. The lists are in the order of the text.
struct Rewriting {
  // It lasts until the next one begins.
  struct Stretch {
    Offset begin = 0;
    Offset origin = 0;    // an offset of one of the files
    bool isCopy = false;  // otherwise all of it stands for the one place `origin`
  };

  struct LanguageChange {
    Offset begin = 0;
    LanguageOptions language;
  };

  std::string text;
  std::vector<Stretch> stretches;  // the first begins at 0
  std::vector<LanguageChange> languageChanges;
  std::vector<Link> links;
};

struct Place {
  uint32_t file = 0;  // an index into Source::files()
  uint32_t line = 0;
  uint32_t column = 0;
};

// The text being compiled, and the way from an offset in it back to the file that it came from.
// Until rewrite(), the text is the main file's, and offsets are those of the files.
class Source {
 public:
  Source(SourceFile main, LanguageOptions language);

  // The main file is the first.
  const std::deque<SourceFile>& files() const { return files_; }
  // `content` is in UTF-8. References to files stay valid.
  const SourceFile& addFile(FileNames names, std::string content);
  void rewrite(Rewriting rewriting);

  std::string_view text() const { return rewriting_ ? rewriting_->text : files_.front().text(); }
  Place locate(Offset offset) const;
  // Where a byte of a file is in text(), unless the preprocessor dropped or replaced it.
  std::optional<Offset> findCopyOf(Offset origin) const;
  LanguageOptions languageAt(Offset offset) const;
  std::span<const Link> links() const;

 private:
  Offset originOf(Offset offset) const;

  std::deque<SourceFile> files_;
  std::deque<std::string> includedContents_;
  LanguageOptions language_;
  std::optional<Rewriting> rewriting_;
};

}  // namespace jse::compiler
