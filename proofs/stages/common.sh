# What the stages share. They run in the repository's root, and may write in $WORK.
set -euo pipefail
shopt -s nullglob

# The limit for one goal, in Z3's steps. A limit in seconds would fail at random on a busy machine.
STEP_LIMIT=2000000

fail() { echo "FAILED $1" && exit 1; }

# Why3 also loads from subfolders, and from files with other endings. No stage would read those, so there may be none.
SOURCES=()
for entry in proofs/shared/* */src/proofs/*; do
  if [[ -f $entry && $entry == *.mlw ]]; then
    SOURCES+=("$entry")
  elif [[ ! -f $entry || $entry != */planted-bugs.txt && $entry != *'~' ]]; then
    fail "$entry: no stage would check this. Keep only .mlw files and planted-bugs.txt here, with no subfolder"
  fi
done
((${#SOURCES[@]})) || fail "there is no .mlw file in proofs/shared or in any src/proofs"

# with_code PROGRAM FILE... runs an awk program on the files' code, without their comments.
with_code() { awk -f proofs/stages/code.awk -f "proofs/stages/$1" "${@:2}"; }

# why3_prove FOLDER FILE [OPTION...] prints a line for each goal: "proved" or "FAILED", its place, and what it asks.
# Anything else that Why3 says, such as a syntax error, becomes a line that begins "ERROR".
# FOLDER holds the files that FILE uses, beside the shared ones.
why3_prove() {
  { why3 prove -C proofs/why3.conf -L proofs/shared -L "$1" -a split_vc -P z3 -t 0 -s $STEP_LIMIT "${@:2}" 2>&1 ||
    echo "exit $?"; } | while IFS= read -r line; do
    if [[ $line =~ ^File\ \"(.*)\",\ line\ ([0-9]+),\ characters\ [0-9-]+:$ ]]; then
      place=${BASH_REMATCH[1]}:${BASH_REMATCH[2]}
    elif [[ $line =~ ^File\ ([^\"]*):$ ]]; then
      place=${BASH_REMATCH[1]}
    elif [[ $line =~ ^(Sub-goal|Goal)\ (.*)\.$ ]]; then
      goal=${BASH_REMATCH[2]%\'vc}
      goal=${goal/ of goal / in }
    elif [[ $line == "Prover result is: Valid "* ]]; then
      echo "proved ${place-}: $goal"
    elif [[ $line =~ ^Prover\ result\ is:\ (Unknown|Step\ limit) ]]; then
      echo "FAILED ${place-}: $goal"
    elif [[ -n $line && $line != "exit 2" ]]; then # Why3's status is 2 when a goal is left
      echo "ERROR ${place:+$place: }$line"
    fi
  done
}

# in_parallel SCRIPT ARGUMENT... runs "SCRIPT --one ARGUMENT" for each, $JOBS at a time.
in_parallel() {
  printf '%s\0' "${@:2}" | xargs -0 -n 1 -P "$JOBS" "$BASH" "$1" --one
}
