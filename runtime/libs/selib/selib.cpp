#include "runtime/libs/libraries.h"
#include "runtime/libs/library_function.h"
void jse::libs::installSElib(Context&, Object*) {}
void AddStandardService_Interpret(jseContext) {}
void AddStandardService_Suspend(jseContext) {}
void AddStandardService_Spawn(jseContext) {}
