// A wide host has a table of its own. Each of its fields is null, the host's function, or a
// stand-in for that field of the narrow table, which the libraries then call without converting
// anything.

#include "runtime/dialects/scriptease/libs/services/services.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include "runtime/api/api_call.h"
#include "runtime/api/byte_buffer.h"
#include "runtime/api/wide/transcoding.h"

namespace jse::libs {

using api::ApiCall;
using api::wide::OtherChar;
using api::wide::transcodeInHeap;

struct WideServices {
  jseServicesW table{};
  // The latest answer about the environment in each width, which these keep alive.
  std::tuple<const char*, const char16_t*> answers;
  // For each stream, the first bytes of a character whose last ones are still to be written.
  std::array<std::string_view, 2> unfinished;
};

namespace {

WideServices& wideServicesOf(Context& cx) {
  WideServices*& services = libraryState(cx).wideServices;
  if (services == nullptr) {
    services = cx.heap.make<WideServices>();
  }
  return *services;
}

// How many bytes at the end are only the start of a character.
size_t unfinishedLength(std::string_view bytes) {
  for (size_t count = 1; count <= std::min<size_t>(bytes.size(), 3); count++) {
    const int leadingOnes = std::countl_one(static_cast<uint8_t>(bytes[bytes.size() - count]));
    if (leadingOnes != 1) {
      return static_cast<size_t>(leadingOnes) > count && leadingOnes <= 4 ? count : 0;
    }
  }
  return 0;
}

// A script may write UTF-8 a byte at a time.
std::string_view wholeCharacters(Context& cx, jseConsoleStream stream, std::string_view bytes) {
  std::string_view& unfinished = wideServicesOf(cx).unfinished[stream == jseConsoleError ? 1 : 0];
  std::string_view all = unfinished.empty() ? bytes : api::joinText(cx, {unfinished, bytes});
  const size_t kept = unfinishedLength(all);
  unfinished = kept != 0 ? api::joinText(cx, {{all.end() - kept, all.end()}}) : "";
  all.remove_suffix(kept);
  return all;
}

// Services that take `Char`, and pass each call on to the context's table of the other width.
template <typename Char>
struct Relay {
  using Other = OtherChar<Char>;

  static void write(jseContext context, jseConsoleStream stream, const Char* data, ulong length) {
    const ApiCall call(context, "ConsoleWrite");
    std::basic_string_view<Other> text;
    call.run([&] {
      std::basic_string_view<Char> given(data, length);
      if constexpr (std::is_same_v<Char, char>) {
        given = wholeCharacters(call.cx(), stream, given);
      }
      text = transcodeInHeap(call.cx(), given);
    });
    if (const auto service = otherTable(call).ConsoleWrite; service != nullptr && !text.empty()) {
      service(context, stream, text.data(), text.size());
    }
  }

  static jsebool interpret(jseContext context, const Char* fileOrText, jsebool isStarting) {
    const ApiCall call(context, "Interpret");
    const Other* text = nullptr;
    const auto service = otherTable(call).Interpret;
    return call.run([&] { text = transcodeInHeap(call.cx(), fileOrText); }) &&
           (service == nullptr || service(context, text, isStarting) != False);
  }

  static slong spawn(jseContext context, jseSpawnMode mode, const Char* const* arguments) {
    const ApiCall call(context, "Spawn");
    const Other** texts = nullptr;
    const bool isCopied = call.run([&] {
      size_t count = 0;
      while (arguments[count] != nullptr) {
        count++;
      }
      texts = call.cx().heap.makeArray<const Other*>(count + 1);
      for (size_t i = 0; i <= count; i++) {
        texts[i] = transcodeInHeap(call.cx(), arguments[i]);
      }
    });
    const auto service = otherTable(call).Spawn;
    return isCopied && service != nullptr ? service(context, mode, texts) : -1;
  }

  static const Char* get(jseContext context, const Char* name) {
    const ApiCall call(context, "GetEnvironment");
    const Other* text = nullptr;
    const auto service = otherTable(call).GetEnvironment;
    return service != nullptr && call.run([&] { text = transcodeInHeap(call.cx(), name); })
               ? keepAnswer(call, service(context, text))
               : nullptr;
  }

  static const Char* entry(jseContext context, uint index) {
    const ApiCall call(context, "EnvironmentEntry");
    const auto service = otherTable(call).EnvironmentEntry;
    return service != nullptr ? keepAnswer(call, service(context, index)) : nullptr;
  }

  static jsebool put(jseContext context, const Char* name, const Char* valueOrNull) {
    const ApiCall call(context, "PutEnvironment");
    const Other* otherName = nullptr;
    const Other* otherValue = nullptr;
    const bool isCopied = call.run([&] {
      otherName = transcodeInHeap(call.cx(), name);
      otherValue = transcodeInHeap(call.cx(), valueOrNull);
    });
    const auto service = otherTable(call).PutEnvironment;
    return isCopied && service != nullptr && service(context, otherName, otherValue) != False;
  }

 private:
  // All null after a failure.
  static auto otherTable(const ApiCall& call) {
    std::conditional_t<std::is_same_v<Char, char>, jseServicesW, jseServices> table{};
    call.run([&] {
      if constexpr (std::is_same_v<Char, char>) {
        table = wideServicesOf(call.cx()).table;
      } else {
        table = libraryState(call.cx()).services;
      }
    });
    return table;
  }

  static const Char* keepAnswer(const ApiCall& call, const Other* answer) {
    const Char* kept = nullptr;
    call.run([&] {
      auto& latest = std::get<const Char*>(wideServicesOf(call.cx()).answers);
      latest = transcodeInHeap(call.cx(), answer);
      kept = latest;
    });
    return kept;
  }
};

using StandIn = Relay<char16_t>;
using ToWideHost = Relay<char>;

template <typename Narrow, typename Wide>
Wide standInFor(Narrow service, Wide standIn) {
  return service != nullptr ? standIn : nullptr;
}

void showGroup(const jseServices& narrow, jseServicesW& wide, ServiceGroup group) {
  switch (group) {
    case ServiceGroup::Console:
      wide.ConsoleWrite = standInFor(narrow.ConsoleWrite, StandIn::write);
      wide.ConsoleRead = narrow.ConsoleRead;
      wide.ConsoleGetKey = narrow.ConsoleGetKey;
      wide.ConsoleKeyWaiting = narrow.ConsoleKeyWaiting;
      break;
    case ServiceGroup::Interpret:
      wide.Interpret = standInFor(narrow.Interpret, StandIn::interpret);
      break;
    case ServiceGroup::Suspend:
      wide.Suspend = narrow.Suspend;
      break;
    case ServiceGroup::Spawn:
      wide.Spawn = standInFor(narrow.Spawn, StandIn::spawn);
      break;
    case ServiceGroup::Environment:
      wide.GetEnvironment = standInFor(narrow.GetEnvironment, StandIn::get);
      wide.EnvironmentEntry = standInFor(narrow.EnvironmentEntry, StandIn::entry);
      wide.PutEnvironment = standInFor(narrow.PutEnvironment, StandIn::put);
      break;
  }
}

template <typename Narrow, typename Wide>
Narrow wayTo(Wide service, Wide standIn, Narrow original, Narrow relay) {
  if (service == standIn) {
    return original;
  }
  return service != nullptr ? relay : nullptr;
}

}  // namespace

jseServices servicesOf(Context& cx) {
  const LibraryState& state = libraryState(cx);
  const jseServices& narrow = state.services;
  if (state.wideServices == nullptr) {
    return narrow;
  }
  const jseServicesW& wide = state.wideServices->table;
  return {
      .ConsoleWrite =
          wayTo(wide.ConsoleWrite, StandIn::write, narrow.ConsoleWrite, ToWideHost::write),
      .ConsoleRead = wide.ConsoleRead,
      .ConsoleGetKey = wide.ConsoleGetKey,
      .ConsoleKeyWaiting = wide.ConsoleKeyWaiting,
      .Interpret =
          wayTo(wide.Interpret, StandIn::interpret, narrow.Interpret, ToWideHost::interpret),
      .Suspend = wide.Suspend,
      .Spawn = wayTo(wide.Spawn, StandIn::spawn, narrow.Spawn, ToWideHost::spawn),
      .GetEnvironment =
          wayTo(wide.GetEnvironment, StandIn::get, narrow.GetEnvironment, ToWideHost::get),
      .EnvironmentEntry =
          wayTo(wide.EnvironmentEntry, StandIn::entry, narrow.EnvironmentEntry, ToWideHost::entry),
      .PutEnvironment =
          wayTo(wide.PutEnvironment, StandIn::put, narrow.PutEnvironment, ToWideHost::put),
  };
}

void copyServices(const LibraryState& from, Context& to) {
  libraryState(to).services = from.services;
  if (from.wideServices != nullptr) {
    wideServicesOf(to).table = from.wideServices->table;
  }
}

void showToWideHost(jseContext context, ServiceGroup group) {
  const LibraryState& state = libraryState(ApiCall::liveLink(context)->host->cx);
  if (state.wideServices != nullptr) {
    showGroup(state.services, state.wideServices->table, group);
  }
}

}  // namespace jse::libs

jseServicesW* jseGetServicesW(jseContext jsecontext) {
  using namespace jse::libs;
  using enum ServiceGroup;
  const ApiCall call(jsecontext, "jseGetServices");
  jseServicesW* table = nullptr;
  call.run([&] {
    const bool isFirst = libraryState(call.cx()).wideServices == nullptr;
    table = &wideServicesOf(call.cx()).table;
    if (isFirst) {
      for (const ServiceGroup group : {Console, Interpret, Suspend, Spawn, Environment}) {
        showToWideHost(jsecontext, group);
      }
    }
  });
  return table;
}
