"""`python -m intswarm` is the `intswarm` command."""

import sys

from intswarm.cli import main

if __name__ == "__main__":
    sys.exit(main())
