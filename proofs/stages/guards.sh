# Tests the other stages on a small repository: they must pass as it is, and refuse each fault with the right message.
source proofs/stages/common.sh

ROOT=$PWD
GOOD=$WORK/good
mkdir -p "$GOOD/toy/src/proofs"
cp -R proofs "$GOOD"
cd "$GOOD"
rm proofs/shared/*
TOY=toy/src/proofs/toy.mlw
BUGS=toy/src/proofs/planted-bugs.txt
cat >$TOY <<'END'
module Toy
  use int.Int
  let count (n: int) : int
    requires { n >= 0 }
    ensures  { result = n }
  = let ref i = 0 in
    while i < n do invariant { 0 <= i <= n } variant { n - i } i <- i + 1 done (* not done *) ;
    i
end
END
echo 'toy.mlw # Toy.count # i = 0 # i = 1 # Loop invariant init' >$BUGS
printf 'module E\n let f (x: int) =\n (* The missing invariant goes here. *)\n assert { x = 1 }\nend\n' >proofs/exercise.mlw
echo 'let x = (x, 1) in let _, x = x in' >proofs/exercise.answer
echo 'FAILED proofs/exercise.mlw:4: Assertion in f' >proofs/exercise.output

cases=0

# expect STATUS STAGE MESSAGE COMMAND... runs the command in a copy of the small repository, and then the stage.
expect() {
  local copy=$WORK/case$((++cases)) said status=0
  cp -R "$GOOD" "$copy"
  (cd "$copy" && "${@:4}")
  said=$(cd "$copy" && WORK=$copy "$BASH" "proofs/stages/$2.sh" 2>&1) || status=1
  [[ $status == "$1" && $said == *"$3"* ]] ||
    fail "after \"${*:4}\", $2 should say \"$3\" with status $1. Its status is $status, and it says: $said"
}
passes() { expect 0 "$@"; }
refuses() { expect 1 "$@"; }

write() { mkdir -p "$(dirname "$1")" && printf '%b\n' "$2" >"$1"; }
edit() { local text && text=$(<"$1") && printf '%s\n' "${text/"$2"/"$3"}" >"$1"; }
cheat() { refuses trust "$1" write toy/src/proofs/cheat.mlw "$2"; }

FALSE='module A\n val f () : unit ensures { false }\nend'
PROBE='module Probe\n val f () : unit\nend'
CODE='clone Probe with val f\nend'

passes trust 'nothing is assumed' true
cheat 'on trust' 'module A\n axiom wrong: false\nend'
cheat 'on trust' 'module A\n let f () = (* a comment *) assume { false }\nend'
cheat 'on trust' 'module A\n let a () = "\\"(*"\n axiom wrong: false\n let b () = "*)"\nend'
cheat 'on trust' 'module A\n let a [@expl:(*] () = ()\n axiom wrong: false\nend'
cheat 'on trust' 'module A\n let rec f () diverges = f ()\nend'
cheat 'on trust' 'module A\n let f () = val wrong () : unit ensures { false } in wrong ()\nend'
cheat 'on trust' 'module A\n val function f () : int ensures { false }\nend'
cheat 'on trust' 'module A\n val f () : unit val g () : unit ensures { false }\nend'
cheat 'this sieve has no code for f' 'module Sieve\n val f () : unit ensures { false }\nend'
cheat 'cheat.A has no code for f' "$FALSE\nmodule B\n use A\nend"
cheat 'gives no code for f' "$FALSE\nmodule B\n clone A\nend"
cheat 'cheat.B has no code for f' "$FALSE\nmodule B\n clone export A\nend\nmodule C\n use cheat.B\nend"
cheat 'name one module' "$FALSE\nmodule B\n use\n A\nend"
cheat 'name one module' "$FALSE\nmodule B\n use int.Int, A\nend"
cheat 'name one module' "$FALSE\nmodule B\n use int.Int use A\nend"
cheat 'name one module' 'module B\n clone int.Int val f () : unit ensures { false }\nend'
cheat 'begin each module' 'module B\nend module A\n val f () : unit ensures { false }\nend'
cheat 'on one line' 'module Sieve\n clone claims.FindsThePrimes with constant limit, val run\n = simpler\nend'
cheat 'gives no code for f' "$FALSE\nmodule B\n val ff () : unit\n clone export A\nend\nmodule C\n clone B with val ff\nend"
cheat 'can turn goals off' 'module A\n let f () = [@vc:divergent] while true do () done\nend'
cheat 'can turn goals off' 'module A\n let f () = [@ vc:divergent] while true do () done\nend'
cheat 'space after each number' 'module A\n constant c : int = 1axiom wrong: false\nend'

LIMIT=' let constant limit : int = 0xff'
CLAIM=' clone claims.CrossesNoneTwice with constant limit, val run'
SIEVE="module Sieve\n$LIMIT\n$CLAIM\nend"
passes trust 'nothing is assumed' write toy/src/proofs/honest.mlw "$SIEVE"
cheat 'only in module Sieve' "module Sieve'\n$LIMIT\n$CLAIM\nend"
cheat 'only in module Sieve' "module Sieve\n end\nmodule Easy\n$LIMIT\n$CLAIM\nend"
cheat 'outside comments' "module Sieve\n$LIMIT\n(*\n$CLAIM\n(*) *)\nend"
cheat 'keep the name run' "module Easy\n let run () = ()\nend\n$SIEVE"
cheat 'keep the name limit' "module Easy\n$LIMIT\nend\n$SIEVE"
cheat 'no module may use a Sieve' 'module Sieve\n use other.Sieve\nend'
cheat 'define the limit by' "module Sieve\n constant limit : int = -1\n let limit = 255\n$CLAIM\nend"

passes trust 'nothing is assumed' write proofs/shared/probe.mlw "$PROBE\nmodule Recorder\n $CODE"
refuses trust 'Recorder must clone' write proofs/shared/probe.mlw "$PROBE"
refuses trust 'probe.Probe has no code' write proofs/shared/probe.mlw "$PROBE\nmodule Recorder\n use Probe\n $CODE"

for stage in trust prove compare plant; do
  refuses $stage 'sub: no stage would check this' write toy/src/proofs/sub/cheat.mlw "$FALSE"
  refuses $stage 'there is no .mlw file' rm $TOY
done
refuses trust 'sub: no stage would check this' write proofs/shared/sub/cheat.mlw "$FALSE"
refuses trust 'cheat.why: no stage would check this' write toy/src/proofs/cheat.why "$FALSE"

passes prove "goals in $TOY" true
refuses prove 'Postcondition in count' edit $TOY 'result = n' 'result < n'
refuses prove 'syntax error' edit $TOY 'while' 'while while'
refuses prove 'no goal to prove' write $TOY 'module Toy\nend'

# classic OLD NEW brings in the classic sieve and its Java, and edits the model.
classic() {
  local model=eratosthenes/src/proofs/eratosthenes_classic.mlw
  tar -C "$ROOT" -cf - proofs/shared common/{api,catalog}/src/main eratosthenes/src/main $model | tar -xf -
  edit $model "$@"
}
refuses compare 'nothing to compare' true
passes compare 'steps alike' classic 'Sieve' 'Sieve'
refuses compare 'where the Java has "cross 12 3"' classic 'cross probe x p' 'if p = 2 || x <> 12 then cross probe x p'
refuses compare 'the model has "limit 1000"' classic '= array_limit' '= 1000'
refuses compare 'never reports' classic 'clone claims.FindsThePrimes' 'clone claims.TakesFewerThan2nTurns'

passes plant "any loop of $TOY (1 in all)" true
refuses plant 'false can be proved here' edit $TOY 'n >= 0' 'n = 0'
refuses plant 'no loop was found' write $TOY 'module Toy\nend'
refuses plant 'on a line of its own' edit $TOY 'done' 'done done'
refuses plant 'plant at least one bug' rm $BUGS
refuses plant 'say why' edit $BUGS '# Loop invariant init' ''
refuses plant 'and breaks nothing' edit $BUGS 'i = 1' 'i = n'
refuses plant 'syntax error' edit $BUGS 'i = 1' 'i ='
passes plant 'solved in place' edit proofs/exercise.mlw 'assert' "$(<proofs/exercise.answer) assert"
refuses plant 'no longer prints' write proofs/exercise.output 'something else'
refuses plant 'does not solve' write proofs/exercise.answer ''

echo "guards: the stages give the right answer in $cases cases"
