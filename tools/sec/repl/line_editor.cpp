#include "tools/sec/repl/line_editor.h"

#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdio>
#include <utility>

#include "tools/common/output.h"
#include "tools/sec/repl/libedit.h"
#include "tools/sec/repl/line_history.h"

namespace jse::tools {
namespace {

bool isBlank(std::string_view text) {
  return text.find_first_not_of(" \t\n") == std::string_view::npos;
}

// `names` is sorted, so its ends differ the most.
std::string commonStart(const std::vector<std::string>& names) {
  const std::string& first = names.front();
  size_t length = std::ranges::mismatch(first, names.back()).in1 - first.begin();
  // Never half of a UTF-8 sequence.
  while (length > 0 && (first[length] & 0xC0) == 0x80) {
    length--;
  }
  return first.substr(0, length);
}

void listInColumns(const std::vector<std::string>& names) {
  constexpr size_t kListWidth = 80;
  const size_t width = std::ranges::max(names, {}, &std::string::size).size() + 2;
  const size_t columns = std::max<size_t>(kListWidth / width, 1);
  for (size_t i = 0; i < names.size(); i++) {
    writeOutput(i % columns == 0 ? "\n" : std::string(width - names[i - 1].size(), ' '));
    writeOutput(names[i]);
  }
  writeOutput("\n");
}

// As a signal, it would be missed whenever libedit was not waiting for a key. libedit undoes this
// at the end of the line.
void takeCtrlCAsKey() {
  termios settings{};
  if (tcgetattr(STDIN_FILENO, &settings) == 0) {
    settings.c_cc[VINTR] = _POSIX_VDISABLE;
    tcsetattr(STDIN_FILENO, TCSANOW, &settings);
  }
}

class LineEditor final : public LineReader {
 public:
  LineEditor(const Libedit& libedit, Completer completer)
      : libedit_(libedit),
        history_(libedit_),
        completer_(std::move(completer)),
        editor_(libedit_.init("sec", stdin, stdout, stderr)) {
    current = this;
    libedit_.set(editor_, EL_EDITOR, "emacs");
    libedit_.set(editor_, EL_SIGNAL, 1);
    libedit_.set(editor_, EL_HIST, libedit_.history, history_.lines());
    libedit_.set(editor_, EL_PROMPT, &onPrompt);
    libedit_.set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    libedit_.set(editor_, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    // ~/.editrc may choose vi's keys, which resets every binding.
    libedit_.source(editor_, nullptr);
    libedit_.set(editor_, EL_ADDFN, "sec-complete", "Complete a name", &onTab);
    libedit_.set(editor_, EL_BIND, "^I", "sec-complete", nullptr);
    libedit_.set(editor_, EL_ADDFN, "sec-cancel", "Drop the input", &onCancel);
    libedit_.set(editor_, EL_BIND, "^C", "sec-cancel", nullptr);
  }
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor() override { libedit_.end(editor_); }

  ReadOutcome read(const char* prompt, std::string& text) override {
    prompt_ = prompt;
    isCancelled_ = false;
    // Otherwise the terminal would itself act on keys that come just after the prompt.
    libedit_.set(editor_, EL_PREP_TERM, 1);
    takeCtrlCAsKey();
    int length = 0;
    const char* entered = libedit_.gets(editor_, &length);
    if (entered != nullptr) {
      std::string line = entered;
      if (line.ends_with('\n')) {
        line.pop_back();
      }
      if (!isBlank(line)) {
        history_.add(line.c_str());
      }
      text += line + '\n';
      return ReadOutcome::Line;
    }
    if (length < 0 && errno != EINTR) {
      return ReadOutcome::Failed;
    }
    writeOutput(isCancelled_ ? "^C\n" : "\n");
    return isCancelled_ || length < 0 ? ReadOutcome::Cancelled : ReadOutcome::End;
  }

 private:
  static const char* onPrompt(EditLine* /*editor*/) { return current->prompt_; }
  static unsigned char onTab(EditLine* /*editor*/, int /*key*/) { return current->completeName(); }
  static unsigned char onCancel(EditLine* /*editor*/, int /*key*/) {
    current->isCancelled_ = true;
    return CC_EOF;
  }

  unsigned char completeName() {
    const LineInfo* line = libedit_.line(editor_);
    const std::string before(line->buffer, line->cursor);
    // A tab that follows no word is indentation.
    if (before.empty() || isBlank({&before.back(), 1})) {
      libedit_.insert(editor_, "\t");
      return CC_REFRESH;
    }
    const Completions completions = completer_(before);
    if (completions.names.empty()) {
      return CC_REFRESH_BEEP;
    }
    const std::string common = commonStart(completions.names);
    if (common.size() > completions.typed.size()) {
      libedit_.insert(editor_, common.c_str() + completions.typed.size());
    } else if (completions.names.size() > 1) {
      listInColumns(completions.names);
      return CC_REDISPLAY;
    }
    return CC_REFRESH;
  }

  // For libedit's callbacks.
  static inline LineEditor* current = nullptr;

  Libedit libedit_;
  LineHistory history_;
  Completer completer_;
  EditLine* editor_;
  const char* prompt_ = "";
  bool isCancelled_ = false;
};

}  // namespace

std::unique_ptr<LineReader> makeLineEditor(Completer completer) {
  const std::optional<Libedit> libedit = Libedit::load();
  if (!libedit) {
    return nullptr;
  }
  // libedit decodes keys by the locale, and source text is UTF-8 whatever the user's is.
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) {
    std::setlocale(LC_CTYPE, "");
  }
  return std::make_unique<LineEditor>(*libedit, std::move(completer));
}

}  // namespace jse::tools
