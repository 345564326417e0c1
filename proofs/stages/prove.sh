# Proves every goal of the given files, or of all.
source proofs/stages/common.sh

if [[ ${1-} == --one ]]; then
  results=$(why3_prove "$(dirname "$2")" "$2")
  if grep -E '^(FAILED|ERROR)' <<<"$results"; then exit 1; fi
  goals=$(grep -c '^proved' <<<"$results" || true)
  # The claims are specifications: their goals are in the models that clone them.
  [[ $goals != 0 || $2 == proofs/shared/claims.mlw ]] || fail "$2: it has no goal to prove"
  printf 'prove: %4d goals in %s\n' "$goals" "$2"
  exit
fi

(($#)) || set -- "${SOURCES[@]}"
in_parallel "$0" "$@"
