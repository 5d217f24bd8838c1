// Run it with: ./dev run examples/hello.js [NAME]

function greeting(name) {
  return "Hello, " + name + "!";
}

print(greeting(scriptArgs[0] || "world"));
