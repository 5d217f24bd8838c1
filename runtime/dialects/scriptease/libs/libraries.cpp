// The C API's calls that load the libraries.

#include "runtime/dialects/scriptease/libs/libraries.h"

#include <algorithm>

#include "runtime/api/api_call.h"
#include "runtime/api/library.h"

#if JSE_BUILT_DSP
#include "dspapi.h"
#include "runtime/dialects/scriptease/libs/dsp/transports.h"
#endif

using namespace jse;
using namespace jse::api;
using namespace jse::libs;

namespace {

using Install = void (*)(Context& cx, Object* global, const Selection& chosen);

// One that is loaded whole has no data.
Selection selectionOf(const Library& library) {
  return library.data != nullptr ? *static_cast<const Selection*>(library.data) : Selection();
}

template <Install install>
void installIn(Context& cx, Library& self, Object* global) {
  install(cx, global, selectionOf(self));
}

// Null `names` stand for all.
template <Install install>
jsebool load(const ApiCall& call, const char* const* names = nullptr) {
  return call.run([&] {
    HostState& host = call.host();
    const Selection chosen = names != nullptr ? Selection::of(host.cx, names) : Selection();
    const auto isThis = [&](const Library* each) {
      return each->install == installIn<install> && selectionOf(*each) == chosen;
    };
    if (std::ranges::none_of(allLibraries(host), isThis)) {
      Selection* kept = names != nullptr ? host.cx.heap.make<Selection>(chosen) : nullptr;
      registerLibrary(host, {.install = installIn<install>, .data = kept});
    }
    install(host.cx, call.globals().globalObject(host.cx), chosen);
  });
}

void installFromEveryLibrary(Context& cx, Object* global, const Selection& chosen) {
  installLang(cx, global, chosen);
  installEcma(cx, global, chosen);
  installTest(cx, global, chosen);
#if JSE_BUILT_DSP
  dsp::install(cx, global, chosen);
#endif
  if constexpr (options::kHosted) {
    installClib(cx, global, chosen);
    installSElib(cx, global, chosen);
    installScreen(cx, global, chosen);
  }
}

struct Finisher {
  void (*finish)(Context& cx);
};

}  // namespace

void libs::callWhenContextEnds(Context& cx, void (*finish)(Context& cx)) {
  const auto terminate = [](jseContext context, auto* data) {
    static_cast<Finisher*>(data)->finish(ApiCall::liveLink(context)->host->cx);
  };
  Library& library = registerLibrary(*cx.host, {.install = [](Context&, Library&, Object*) {},
                                                .terminate = terminate,
                                                .data = cx.heap.make<Finisher>(Finisher{finish})});
  library.owner = nullptr;
}

void libs::copyLibraries(const HeapVector<Library*>& libraries, HostState& child) {
  Context& cx = child.cx;
  for (const Library* each : libraries) {
    if (each->table != nullptr || each->initialize != nullptr || each->terminate != nullptr) {
      continue;
    }
    Selection* chosen =
        each->data != nullptr ? cx.heap.make<Selection>(selectionOf(*each).copyFor(cx)) : nullptr;
    Library& library = registerLibrary(child, {.install = each->install, .data = chosen});
    library.install(cx, library, cx.global());
  }
}

jsebool LoadLibrary_Lang(jseContext jsecontext) {
  return load<installLang>({jsecontext, __func__});
}

jsebool LoadLibrary_Ecma(jseContext jsecontext) {
  return load<installEcma>({jsecontext, __func__});
}

jsebool LoadLibrary_Clib(jseContext jsecontext) {
  return load<installClib>({jsecontext, __func__});
}

jsebool LoadLibrary_SElib(jseContext jsecontext) {
  return load<installSElib>({jsecontext, __func__});
}

jsebool LoadLibrary_Screen(jseContext jsecontext) {
  return load<installScreen>({jsecontext, __func__});
}

jsebool LoadLibrary_Test(jseContext jsecontext) {
  return load<installTest>({jsecontext, __func__});
}

#if JSE_BUILT_DSP
jsebool LoadLibrary_DSP(jseContext jsecontext) {
  return load<dsp::install>({jsecontext, __func__});
}
#endif

jsebool LoadLibrary_All(jseContext jsecontext) {
  const bool hasCore = ApiCall(jsecontext, __func__).isValid() && LoadLibrary_Lang(jsecontext) &&
                       LoadLibrary_Ecma(jsecontext) && LoadLibrary_Test(jsecontext);
#if JSE_BUILT_DSP
  if (hasCore && !LoadLibrary_DSP(jsecontext)) {
    return False;
  }
#endif
  return hasCore &&
         (!options::kHosted || (LoadLibrary_Clib(jsecontext) && LoadLibrary_SElib(jsecontext) &&
                                LoadLibrary_Screen(jsecontext)));
}

jsebool jseLoadLibraryNames(jseContext jsecontext, const char* const* names) {
  const ApiCall call(jsecontext, __func__);
  return call.require(names != nullptr, "the list of names is NULL") &&
         load<installFromEveryLibrary>(call, names);
}

jsebool jseRemoveStandardNames(jseContext jsecontext, const char* const* names) {
  const ApiCall call(jsecontext, __func__);
  return call.require(names != nullptr, "the list of names is NULL") &&
         load<removeStandardNames>(call, names);
}

jseServices* jseGetServices(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  jseServices* services = nullptr;
  call.run([&] { services = &libraryState(call.cx()).services; });
  return services;
}

void AddStandardService_All(jseContext jsecontext) {
  AddStandardService_ConsoleIO(jsecontext);
  AddStandardService_Interpret(jsecontext);
  AddStandardService_Suspend(jsecontext);
  AddStandardService_Spawn(jsecontext);
  AddStandardService_Environment(jsecontext);
}
