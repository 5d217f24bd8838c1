# Bare metal on an ARM Cortex-M3, with newlib-nano.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR arm)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_CXX_COMPILER arm-none-eabi-g++)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

set(CMAKE_C_FLAGS_INIT "-mcpu=cortex-m3 -mthumb --specs=nano.specs")
# The note is about a calling convention of before GCC 7.
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT} -Wno-psabi")

# Seeing the whole program at once makes it about a seventh smaller.
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
set(CMAKE_EXE_LINKER_FLAGS_INIT "-flto-partition=one -fipa-pta")

# -Os leaves these passes on, and each makes the engine larger.
add_compile_options(-fno-move-loop-invariants -fno-tree-loop-im -fno-thread-jumps
  -fno-schedule-insns2 -fno-tree-dominator-opts -fno-ivopts --param=max-hoist-depth=1 -fno-ssa-phiopt
  -fno-tree-scev-cprop -fno-partial-inlining -fno-caller-saves)
