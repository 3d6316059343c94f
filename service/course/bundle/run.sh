#!/bin/sh
# PrairieLearn runs this as /grade/serverFilesCourse/mgu/run.sh, for each submission.
cd "$(dirname "$0")/../.." || exit 1
mkdir -p results
echo '{"gradable": false, "format_errors": ["The grader did not run. Please tell your teacher."]}' >results/results.json
chmod +x serverFilesCourse/mgu/mgu
serverFilesCourse/mgu/mgu grade --prairielearn .
exit 0
