# Shows that the proofs can fail. Each bug of a family's planted-bugs.txt must break its function, for the reason given.
# And "assert { false }" must be unprovable at the end of every loop's body: from a contradiction anything follows.
source proofs/stages/common.sh

trim() { sed 's/^ *//; s/ *$//' <<<"$1"; }

plant_bug() {
  local folder name function old new reason source copy verdict
  IFS='#' read -r folder name function old new reason <<<"$1"
  name=$(trim "$name") function=$(trim "$function") old=$(trim "$old") new=$(trim "$new") reason=$(trim "$reason")
  [[ $reason ]] || fail "$folder/planted-bugs.txt: say why \"$new\" must fail"
  source=$(<"$folder/$name")
  if [[ $source != *"$old"* || $source == *"$old"*"$old"* ]]; then
    fail "$folder/planted-bugs.txt: \"$old\" must occur exactly once in $name"
  fi
  copy=$(mktemp -d "$WORK/bug.XXXXXX")/$name
  printf '%s\n' "${source/"$old"/"$new"}" >"$copy"
  verdict=$(why3_prove "$folder" "$copy" -T "${function%%.*}" -G "${function#*.}'vc" | grep -m 1 -v '^proved' || true)
  verdict=${verdict#* }
  verdict=${verdict#"${copy%/*}/"}
  if [[ $verdict != *"$reason"* ]]; then
    fail "$folder/$name: \"$new\" for \"$old\" should break \"$reason\", and breaks ${verdict:-nothing}"
  fi
  echo "plant: \"$new\" breaks $verdict"
}

plant_false() {
  local copy results line loops=0
  copy=$(mktemp -d "$WORK/false.XXXXXX")/$(basename "$1")
  with_code plant.awk "$1" >"$copy"
  results=$(why3_prove "$(dirname "$1")" "$copy" -g @planted)
  if grep '^ERROR' <<<"$results"; then return 1; fi
  for line in $(grep -n '@expl:planted' "$copy" | cut -d: -f1); do
    [[ $results == *"FAILED $copy:$line:"* ]] || fail "$1:$line: false can be proved here, so this loop's proof says nothing"
    loops=$((loops + 1))
  done
  echo "plant: false is not proved in any loop of $1 ($loops in all)"
}

# The page asks its reader to edit this file, so it may have been solved.
check_exercise() {
  local source results
  if results=$("$BASH" proofs/stages/prove.sh --one proofs/exercise.mlw); then
    echo "plant: the exercise has been solved in place, and holds" && return
  fi
  [[ $results == "$(<proofs/exercise.output)" ]] ||
    fail "proofs/exercise.mlw is not solved, and no longer prints proofs/exercise.output. It prints: $results"
  source=$(<proofs/exercise.mlw)
  printf '%s\n' "${source/"(* The missing invariant goes here. *)"/"$(<proofs/exercise.answer)"}" >"$WORK/solved.mlw"
  results=$("$BASH" proofs/stages/prove.sh --one "$WORK/solved.mlw") ||
    fail "proofs/exercise.answer does not solve the exercise: $results"
  echo "plant: the exercise fails without its answer, and holds with it"
}

if [[ ${1-} == --one ]]; then
  if [[ -f $2 ]]; then plant_false "$2"; else plant_bug "$2"; fi
  exit
fi

with_loops=()
bugs=()
for file in "${SOURCES[@]}"; do
  planted=$(with_code plant.awk "$file")
  if [[ $planted == *@expl:planted* ]]; then with_loops+=("$file"); fi
done
((${#with_loops[@]})) || fail "no loop was found in any model"
for folder in */src/proofs; do
  mapfile -t lines < <(grep -s '^[^#]' "$folder/planted-bugs.txt")
  ((${#lines[@]})) || fail "$folder/planted-bugs.txt: plant at least one bug in this family's models"
  bugs+=("${lines[@]/#/$folder#}")
done
((${#bugs[@]})) || fail "no family has a folder src/proofs"
in_parallel "$0" "${with_loops[@]}" "${bugs[@]}"
check_exercise
