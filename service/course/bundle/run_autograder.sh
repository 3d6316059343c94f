#!/bin/sh
# Gradescope runs this in /autograder, for each submission.
[ -d source ] || cd /autograder || exit 1
mkdir -p results
echo '{"score": 0, "output": "The grader did not run. Please tell your teacher."}' >results/results.json
chmod +x source/mgu
source/mgu grade --gradescope . --against source/set
exit 0
