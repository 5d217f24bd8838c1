// Octane's own runner repeats a program for a fixed time. This one repeats it a fixed number of
// times, so that the time of the whole process can be compared.
function runFixedWork(fraction) {
  BenchmarkSuite.ResetRNG();
  for (var s = 0; s < BenchmarkSuite.suites.length; s++) {
    var parts = BenchmarkSuite.suites[s].benchmarks;
    for (var p = 0; p < parts.length; p++) {
      var part = parts[p];
      part.Setup();
      for (var done = 0; done < part.deterministicIterations * fraction; done++) {
        part.run();
      }
      part.TearDown();
    }
  }
}
