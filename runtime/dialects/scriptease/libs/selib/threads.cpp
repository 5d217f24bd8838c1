// SElib.interpretInNewThread. The new context shares no value with the one that starts it.

#include <pthread.h>

#include <atomic>
#include <cstdlib>

#include "runtime/api/byte_buffer.h"
#include "runtime/dialects/scriptease/libs/selib/child_script.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs {

// In the heap of the context that started it, which keeps it until the thread has been joined.
struct ScriptThread {
  const char* file = nullptr;
  const char* text = nullptr;  // the source, or the file's arguments
  jseAppLinkFunc hostLink = nullptr;
  std::byte* block = nullptr;  // from malloc, if the context is in one
  pthread_t handle{};
  pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  jseContext context = nullptr;  // null, under the lock, from when it starts to end
  std::atomic<bool> hasEnded = false;
};

namespace {

constexpr size_t kBlockSize = size_t{64} << 20;

void endContext(ScriptThread& thread) {
  pthread_mutex_lock(&thread.lock);
  const jseContext context = std::exchange(thread.context, nullptr);
  pthread_mutex_unlock(&thread.lock);
  if (context != nullptr && thread.hostLink != nullptr) {
    thread.hostLink(context, False);
  } else if (context != nullptr) {
    jseTerminateExternalLink(context);
  }
  std::free(std::exchange(thread.block, nullptr));
}

// For a host without an AppLinkFunc.
bool makeContextLike(Context& cx, ScriptThread& thread) {
  const HeapVector<api::Library*> libraries = api::allLibraries(*cx.host);
  const LibraryState& state = libraryState(cx);
  const jseExternalLinkParameters& own = cx.host->parameters;
  jseExternalLinkParameters parameters{};
  parameters.PrintErrorFunc = own.PrintErrorFunc;
  parameters.FileFindFunc = own.FileFindFunc;
  parameters.GetSourceFunc = own.GetSourceFunc;
  parameters.options = own.options;
  parameters.jseSecureCode = own.jseSecureCode;
  // As a host would, or a failure would make the collector forget this thread.
  callHost(cx, [&] {
    if (options::kBoehmGc && !cx.hasFixedHeap) {
      thread.context = jseInitializeExternalLink(cx.host->linkData, &parameters, nullptr, nullptr);
    } else {
      thread.block = static_cast<std::byte*>(std::malloc(kBlockSize));
      thread.context = jseInitializeExternalLinkInBlock(thread.block, kBlockSize, cx.host->linkData,
                                                        &parameters, nullptr);
    }
  });
  if (thread.context == nullptr) {
    return false;
  }
  const api::ApiCall call(thread.context, "interpretInNewThread");
  call.host().hasWideParameters = cx.host->hasWideParameters;
  call.cx().compiler = cx.compiler != nullptr ? cx.compiler->innermost() : nullptr;
  return call.run([&] {
    copyServices(state, call.cx());
    copyLibraries(libraries, call.host());
  });
}

bool start(Context& cx, ScriptThread& thread) {
  const auto run = [](auto* argument) -> decltype(argument) {
    auto& self = *static_cast<ScriptThread*>(argument);
    jseInterpret(self.context, self.file, self.text, nullptr, jseNewNone, JSE_INTERPRET_CALL_MAIN,
                 nullptr, nullptr);
    endContext(self);
    self.hasEnded = true;
    return nullptr;
  };
  if (thread.hostLink != nullptr) {
    api::runCallback(*cx.host, [&] { thread.context = thread.hostLink(cx.host->link, True); });
  }
  const bool hasContext =
      thread.hostLink != nullptr ? thread.context != nullptr : makeContextLike(cx, thread);
  if (hasContext && pthread_create(&thread.handle, nullptr, run, &thread) == 0) {
    return true;
  }
  callHost(cx, [&] { endContext(thread); });
  return false;
}

void joinEnded(HeapVector<ScriptThread*>& threads) {
  uint32_t kept = 0;
  for (ScriptThread* thread : threads) {
    if (thread->hasEnded) {
      pthread_join(thread->handle, nullptr);
    } else {
      threads[kept++] = thread;
    }
  }
  threads.truncate(kept);
}

void interrupt(ScriptThread& thread) {
  pthread_mutex_lock(&thread.lock);
  if (thread.context != nullptr) {
    jseInterrupt(thread.context);
  }
  pthread_mutex_unlock(&thread.lock);
}

// A host that has stopped a script has stopped its threads too.
void joinAll(Context& cx) {
  HeapVector<ScriptThread*>& threads = selibState(cx).threads;
  const bool wasStopped = cx.ending == Ending::Interrupt || cx.ending == Ending::Stopped;
  for (joinEnded(threads); !threads.empty(); joinEnded(threads)) {
    if (options::kHostControl && (wasStopped || cx.attention.isInterrupted())) {
      std::ranges::for_each(threads, [](ScriptThread* thread) { interrupt(*thread); });
    }
    sleepFor(kLongestSleep / 4);
  }
}

// At the start of a block, so that a pointer in the heap keeps it alive.
const char* textOrNull(Context& cx, Value value) {
  return value.isNullish() ? nullptr : api::joinText(cx, {systemText(cx, value)}).data();
}

Value interpretInNewThread(Context& cx, const Arguments& args) {
  auto* thread = cx.heap.make<ScriptThread>();
  thread->file = textOrNull(cx, args[0]);
  thread->text = textOrNull(cx, args[1]);
  thread->hostLink = cx.host->parameters.AppLinkFunc;
  const char* fileOrText = thread->file != nullptr ? thread->file : thread->text;
  if (fileOrText == nullptr) {
    throwTypeError(cx, "interpretInNewThread needs a file's name or source text");
  }
  if (thread->file == nullptr) {
    requireCompiler(cx);
  }
  announceChild(cx, fileOrText);

  SElibState& state = selibState(cx);
  if (state.threadsStarted == 0) {
    callWhenContextEnds(cx, joinAll);
  }
  joinEnded(state.threads);
  // Room is made first: nothing may throw between starting the thread and listing it.
  state.threads.push(cx.heap, thread);
  state.threads.pop();
  const bool hasStarted = start(cx, *thread);
  if (hasStarted) {
    state.threads.push(cx.heap, thread);
  }
  const uint32_t number = ++state.threadsStarted;
  announceEndOfChild(cx, fileOrText);
  return Value::uint32(hasStarted ? number : 0);
}

constexpr auto kThreadsFunctions =
    builtIn("SELIB", std::array{insecure("interpretInNewThread", interpretInNewThread, 1)});

}  // namespace

void addThreads(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "SElib", kThreadsFunctions.span(), chosen);
}

}  // namespace jse::libs
