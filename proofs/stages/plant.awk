# Puts "assert { false }" at the end of each loop's body, and keeps the lines' numbers.
{ $0 = " " $0 " " }
match($0, word("done")) {
  rest = substr($0, RSTART + 5)
  if (rest ~ word("done")) { print "FAILED " FILENAME ":" FNR ": end each loop on a line of its own" | "cat >&2"; exit 1 }
  $0 = substr($0, 1, RSTART) "; assert { [@expl:planted] false } done" rest
}
{ print }
