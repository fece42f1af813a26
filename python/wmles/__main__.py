"""`python -m wmles` is the wmles program that the package uses, which pip may have built."""

import os
import sys

from .program import programs

for program in programs():
    os.execv(program, [str(program), *sys.argv[1:]])
sys.exit("error: there is no wmles program. docs/installing.md says how to build it.")
