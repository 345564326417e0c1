# Runs each model, extracted to OCaml, and its Java on the same ranges, and requires the same steps in the same order.
# A model is a file with a module Sieve, named for the id of its sieve with _ for -.
source proofs/stages/common.sh

# Each line is a start and a stop. A start above 0 is only for the sieves that take a window.
{
  printf '0 %d\n' {0..300} 2309 2310 2311 10201 30031 100000
  for start in {1..30}; do printf "$start %d\n" {0..50}; done
  echo 99990000 100030000
} >"$WORK/windows"
grep '^0 ' "$WORK/windows" >"$WORK/limits"

mapfile -t models < <(grep -lw '^module Sieve' "${SOURCES[@]}")
((${#models[@]})) || fail "no file has a module Sieve, so there is nothing to compare"
mapfile -t families < <(printf '%s\n' "${models[@]%%/*}" | sort -u)

mkdir "$WORK/java"
class_path=$WORK/java$(printf ':%s/src/main/resources' "${families[@]}")
find common/api/src/main/java "${families[@]/%//src/main/java}" -name '*.java' ! -name module-info.java >"$WORK/sources"
javac -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -proc:none -d "$WORK/java" @"$WORK/sources" \
  common/catalog/src/main/java/org/sieveatlas/catalog/StepProbe.java proofs/stages/PrintSteps.java

status=0
for model in "${models[@]}"; do
  name=$(basename "$model" .mlw)
  id=${name//_/-}
  folder=$WORK/$name
  mkdir "$folder"
  why3 extract -C proofs/why3.conf -L proofs/shared -L "$(dirname "$model")" -D ocaml64 -D proofs/stages/probe.drv \
    --modular --recursive -o "$folder" probe.Recorder "$name.Sieve"
  ranges=$WORK/limits
  call='(fun _ -> run)'
  if grep -q 'clone claims.SievesAnyWindow' "$model"; then
    ranges=$WORK/windows
    call='(fun start -> if Z.equal start Z.zero then run else window start)'
  fi
  cp proofs/stages/print_steps.ml "$folder"
  echo "let () = ${name^}__Sieve.(Print_steps.main limit $call)" >"$folder/main.ml"
  (cd "$folder" && ocamlfind ocamlc -w -a -package zarith -linkpkg $(ocamldep -sort ./*.ml) -o model)

  "$folder/model" <"$ranges" >"$folder/model.txt"
  java -XX:TieredStopAtLevel=1 -cp "$class_path" PrintSteps "$id" <"$ranges" >"$folder/java.txt"
  if cmp -s "$folder/model.txt" "$folder/java.txt"; then
    printf 'compare: %7d steps alike in %d runs of %s\n' \
      "$(grep -vc '^limit \|^from ' "$folder/java.txt")" "$(wc -l <"$ranges")" "$id"
  else
    paste "$folder/model.txt" "$folder/java.txt" | awk -F '\t' -v model="$model" '
      $1 != $2 && !told++ { printf "FAILED %s%s: the model has \"%s\" where the Java has \"%s\"\n", model, at, $1, $2 }
      /^from / { run = $1; step = 0 }
      run { at = ", " run ", step " ++step }'
    status=1
  fi
  # A bound on a kind of step that the sieve never reports is true, and says nothing.
  for claim in CrossesNoneTwice:cross TakesFewerThan2nTurns:triple; do
    if grep -q "clone claims.${claim%:*}" "$model" && ! grep -q "^${claim#*:} " "$folder/java.txt"; then
      fail "$model: ${claim%:*} counts the step \"${claim#*:}\", which this sieve never reports"
    fi
  done
done
exit $status
