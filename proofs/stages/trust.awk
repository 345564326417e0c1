# A "val" is a specification with no code. A module that has one is abstract: it may only be cloned, and the
# clone must give code for every val, unless it is a "clone export", which makes its own module abstract too.
# The one exception is probe.Probe, which models use so as not to see inside it. Its own file must give its code.

BEGIN {
  NAME = "[A-Za-z0-9_']+"
  ITEM = "(type|val|constant|function|predicate) " NAME "( = " NAME "([.]" NAME ")?)?"
  USE_OR_CLONE = "^ *(use|clone) (export )?(" NAME "[.])?" NAME "( as " NAME ")?( with " ITEM "(, " ITEM ")*)? *$"
}

function refuse(place, why) { print "FAILED " place ": " why; failed = 1 }

function full_name(name) { return name ~ /\./ ? name : file "." name }

FNR == 1 { file = FILENAME; sub(/.*\//, "", file); sub(/\.mlw$/, "", file) }
{ place = FILENAME ":" FNR }

# The rules below, and the site, read a clone from its first line alone.
after_clone && /^[ \t]*([=,.]|with)/ { refuse(place, "write each \"clone\" on one line") }
NF { after_clone = $1 == "clone" }

$1 == "module" && NF == 2 { module = file "." $2; start[module] = place; next }
has_word("module|theory|scope") { refuse(place, "begin each module with a line \"module Name\", and use no theory or scope") }
$1 == "meta" && $2 == "remove_prop" && NF == 4 { next }
has_word("axiom|assume|diverges|partial|meta") { refuse(place, "this would be taken on trust:" $0) }
{ rest = $0; gsub(/\[@expl:/, "", rest) }
rest ~ /\[[@#]/ { refuse(place, "an attribute can turn goals off, so use none but [@expl:...]") }
has_word("[0-9][A-Za-z0-9_]*[g-wyz]" NAME) { refuse(place, "put a space after each number, or it could hide a keyword") }

# The site shows a claim from the text of its line, so Why3 must read that line too, and about the code that is compared.
file != "claims" && raw ~ /claims\.[A-Z]/ {
  if (raw != $0 || module != file ".Sieve" || $0 !~ /^ *clone claims\.[A-Za-z0-9]+ with constant limit, val [a-z_]+$/)
    refuse(place, "make a claim only in module Sieve, outside comments, as \"clone claims.Name with constant limit, val name\"")
  else { claimed["limit"]; claimed[$NF]; claimant[module] = place }
}
/^ *let constant limit / { has_limit[module] }
file != "claims" && module != file ".Sieve" {
  for (i = split($0, names, /[^A-Za-z0-9_']+/); i > 0; i--) outside[names[i]] = place
}

$1 == "use" || $1 == "clone" {
  uses++
  user[uses] = module; where[uses] = place; text[uses] = $0 ","
  how[uses] = $1 == "clone" && $2 == "export" ? "inherit" : $1
  used[uses] = full_name($2 == "export" ? $3 : $2)
  if (used[uses] ~ /\.Sieve$/) refuse(place, "no module may use a Sieve: move what they share to another module")
  if ($0 !~ USE_OR_CLONE) refuse(place, "name one module on this line, as file.Module, and add nothing but \"as\" and \"with\"")
  next
}
has_word("use|clone") { refuse(place, "begin a line with each \"use\" and \"clone\"") }
has_word("val") {
  if ($1 != "val" || $2 ~ /^(ghost|function|predicate|constant|lemma)$/ || substr($0, index($0, "val") + 3) " " ~ word("val"))
    refuse(place, "this would be taken on trust:" $0)
  vals[module] = vals[module] " " $2
}

END {
  for (pass = 1; pass <= uses; pass++)
    for (i = 1; i <= uses; i++)
      if (how[i] == "inherit" && vals[used[i]] != "" && !index(vals[user[i]] " ", vals[used[i]] " "))
        vals[user[i]] = vals[user[i]] vals[used[i]]
  for (i = 1; i <= uses; i++) {
    count = split(vals[used[i]], names, " ")
    if (used[i] == "probe.Probe" && how[i] == "use" && user[i] !~ /^probe\./) continue
    if (used[i] == "probe.Probe" && how[i] == "clone" && user[i] == "probe.Recorder") probe_has_code = 1
    if (count && how[i] == "use") refuse(where[i], used[i] " has no code for" vals[used[i]] ", so clone it and give some")
    for (j = 1; j <= count && how[i] == "clone"; j++)
      if (text[i] !~ ("val " names[j] "[ ,]")) refuse(where[i], "this clone gives no code for " names[j])
  }
  if ("probe.Probe" in start && !probe_has_code) refuse(start["probe.Probe"], "Recorder must clone this module, to give its code")
  for (module in start)
    if (module ~ /\.Sieve$/ && vals[module] != "") refuse(start[module], "this sieve has no code for" vals[module])
  for (name in claimed)
    if (name in outside) refuse(outside[name], "keep the name " name " for module Sieve, or a claim could be about this one")
  for (module in claimant)
    if (!(module in has_limit)) refuse(claimant[module], "define the limit by \"let constant limit\", so that the one proved is the one compared")
  exit failed
}
