"""Runs the named test modules against a build."""

import argparse
import shlex
import sys
import unittest

from tests.cli.case import CommandTest
from tests.harness.programs import SKIPPED, Build


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tests.cli.main", description=__doc__)
    parser.add_argument("names", nargs="+", metavar="MODULE[.CLASS[.TEST]]")
    parser.add_argument("--bin", type=Build.at, default="build/release/bin", dest="build")
    parser.add_argument("--folder", default="cli", help="the folder of tests/ that has the modules")
    parser.add_argument(
        "--runtime", type=shlex.split, default=[], metavar="COMMAND", help="in place of serun"
    )
    options = parser.parse_args()

    CommandTest.build = options.build
    CommandTest.other_runtime = options.runtime
    names = [f"tests.{options.folder}.{name}" for name in options.names]
    result = unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromNames(names))
    for test, reason in result.skipped:
        print(f"skipped {test.id()}: {reason}")
    if not result.wasSuccessful():
        return 1
    return SKIPPED if len(result.skipped) == result.testsRun else 0


if __name__ == "__main__":
    sys.exit(main())
