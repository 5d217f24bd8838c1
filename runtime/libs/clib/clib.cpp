#include "runtime/libs/libraries.h"
#include "runtime/libs/library_function.h"
void jse::libs::installClib(Context&, Object*) {}
void jse::libs::installScreen(Context&, Object*) {}
void AddStandardService_ConsoleIO(jseContext) {}
void AddStandardService_Environment(jseContext) {}
