// A host that knows nothing of the engine, whose plug-ins use it.

#include <dlfcn.h>

#include "tests/guest/plugin.h"
#include "tests/guest/scenario.h"

static void* load(const char* path, const struct Plugin** plugin) {
  void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  CHECK(library != NULL);
  *plugin = dlsym(library, "plugin");
  (*plugin)->start();
  return library;
}

static void twoLibraries(void) {
  const struct Plugin* full = NULL;
  const struct Plugin* small = NULL;
  load("./libguest-plugin-jse.so", &full);
  load("./libguest-plugin-rt.so", &small);
  for (int i = 0; i < 2; i++) {
    full->work();
    small->work();
  }
  CHECK(full->hasCompiler() && !small->hasCompiler());
}

// The thread ends with a context left, so it is still known to the collector.
static void useAndUnload(void) {
  const struct Plugin* plugin = NULL;
  void* library = load("./libguest-plugin-jse.so", &plugin);
  plugin->work();
  CHECK(plugin->hasCompiler());
  plugin->stop();
  plugin->start();
  CHECK(dlclose(library) == 0);
}

static void unloads(void) {
  onThread(useAndUnload);
  onThread(useAndUnload);
}

int main(int argc, char** argv) {
  const struct Scenario scenarios[] = {SCENARIO(twoLibraries), SCENARIO(unloads), {0}};
  return runScenario(scenarios, argv[argc - 1]);
}
