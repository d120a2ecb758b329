#!/usr/bin/env bash
# Grading needs only Python 3.10 or later. All that follows that check is for diagrams, and may fail.
root=${GRADER_ROOT:-/autograder}

if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))'; then
    echo "This autograder needs Python 3.10 or later: choose Ubuntu 22.04 or newer as the base image." >&2
    exit 1
fi

diagrams() {
    if [ -z "${GRADER_ROOT:-}" ]; then # never change the system of someone trying the bundle
        export DEBIAN_FRONTEND=noninteractive
        timeout 120 apt-get update &&
            timeout 240 apt-get install -y --no-install-recommends python3-pip fontconfig fonts-dejavu-core ||
            return 1
    fi
    python3 -m pip install --retries 1 --timeout 20 --only-binary :all: --no-deps \
        --target "$root/source/extras" pygraphviz==2.0.4
}

diagrams || echo "Diagrams could not be installed. Grades and written feedback are not affected."
exit 0
