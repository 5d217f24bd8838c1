#pragma once

// What a plug-in exports, as `plugin`.
struct Plugin {
  void (*start)(void);
  void (*work)(void);
  int (*hasCompiler)(void);
  void (*stop)(void);
};
