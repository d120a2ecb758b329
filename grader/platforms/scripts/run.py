"""Starts the bundled grader: run.py PLATFORM SUBMISSION OUTPUT."""

import sys
from pathlib import Path

if __name__ == "__main__":
    bundle = Path(__file__).resolve().parent
    sys.path[:0] = [str(bundle), str(bundle / "extras")]

    from grader.platforms.runtime import main

    main(bundle, sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
