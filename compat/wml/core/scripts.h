#pragma once

#include <list>
#include <map>
#include <memory>
#include <string>

#include "compat/wml/core/fetch.h"
#include "compat/wml/core/unit.h"

struct wsScriptHandle {
  std::shared_ptr<const jse::wml::Unit> unit;
};

namespace jse::wml {

// Where a context's URLs lead. Its methods throw a Failure.
class Scripts {
 public:
  // What one of the host's URLs means.
  Url resolve(std::string_view reference) const;

  // `requester` is the URL of the script that asks, or empty for the host.
  Resource fetch(Url url, const std::string& requester) const;
  // A script stays loaded for as long as anything holds it.
  std::shared_ptr<const Unit> load(Url url, const std::string& requester);

  std::string base;  // if empty, the default
  int schemes = WS_SCHEME_FILE;
  std::map<std::string, Resource> resources;
  std::list<wsScriptHandle> locks;

 private:
  std::map<std::string, std::weak_ptr<const Unit>> loaded_;
};

// Throws unless the unit's `use access` lets that caller in.
void checkAccess(const Unit& unit, const std::string& referer);

}  // namespace jse::wml
