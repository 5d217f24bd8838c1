#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "compiler/source/options.h"

namespace jse::compiler {

// Looks beside the including file, and then in each search path. A name may have `\` for `/`, and
// the wrong letter case if no folder has an exact match.
class FileSystemReader final : public IncludeReader {
 public:
  explicit FileSystemReader(std::vector<std::string> searchPaths = {})
      : searchPaths_(std::move(searchPaths)) {}

  std::variant<IncludedFile, std::string> read(std::string_view name,
                                               std::string_view includingPath) override;
  std::string identityOf(std::string_view path) override;

 private:
  std::vector<std::string> searchPaths_;
};

}  // namespace jse::compiler
