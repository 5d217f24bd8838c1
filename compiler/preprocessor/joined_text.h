#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace jse::compiler {

// Text that is put together from pieces, some of which must not merge into one token.
class JoinedText {
 public:
  // What comes next gets a space before it, if it could otherwise merge with what is there.
  void keepApart() { keepsApart_ = true; }

  void append(std::string_view piece) {
    if (piece.empty()) {
      return;
    }
    if (std::exchange(keepsApart_, false) && !text_.empty() && mayMerge(text_.back()) &&
        mayMerge(piece.front())) {
      text_ += ' ';
    }
    text_ += piece;
  }

  size_t size() const { return text_.size(); }
  std::string take() && { return std::move(text_); }

 private:
  static bool mayMerge(char c) {
    return std::string_view(" \t\r\n()[]{},;").find(c) == std::string_view::npos;
  }

  std::string text_;
  bool keepsApart_ = false;
};

}  // namespace jse::compiler
