#!/bin/sh
root=${GRADER_ROOT:-/grade}
mkdir -p "$root/results"
# A valid result is in place before Python starts.
cp "$root/tests/fallback" "$root/results/results.json"
python3 -I -S -X utf8 "$root/tests/run.py" prairielearn "$root/student" "$root/results/results.json" ||
    echo "Please review: the grader ended with status $? before it finished. It needs Python 3.10 or later."
exit 0
