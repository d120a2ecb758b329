#!/bin/sh
# Students see all that is printed, and the last line must be the scores, so only the result is.
cp .grader/fallback .grader/output
python3 -I -S -X utf8 .grader/run.py autolab . .grader/output >.grader/log 2>&1 ||
    echo "For the course staff: the grader ended with status $?. It needs Python 3.10 or later."
cat .grader/output
exit 0
