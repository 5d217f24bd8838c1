#pragma once

#include <string>
#include <string_view>

#include "compiler/source/compile_error.h"

namespace jse::compiler {

// What an `#include` asks for: a whole file, or in Cmm some of its lines.
class FilePart {
 public:
  explicit FilePart(std::string_view fileName) : fileName_(fileName) {}
  // From `Name[,Ext[,Label[,BeginCode[,EndCode]]]]`. Both this and select() fail at `place`.
  static FilePart parse(std::string_view argument, Offset place);

  const std::string& fileName() const { return fileName_; }
  // Tells apart the parts of one file. That of the whole is empty.
  std::string identity() const;

  // What it leaves out becomes blank, so that the rest keeps its lines and columns.
  std::string select(std::string text, Offset place) const;

 private:
  std::string fileName_;
  std::string_view label_;
  std::string_view beginCode_;
  std::string_view endCode_;
};

}  // namespace jse::compiler
