# Takes the comments out of each line, for the program that follows. They nest, and none begins in a string or an attribute.

function without_comments(line,    code, pair, taken) {
  while (line != "") {
    pair = substr(line, 1, 2)
    taken = 2
    if (closer != "") {
      taken = closer == "\"" && pair ~ /^\\/ ? 2 : 1
      if (substr(line, 1, 1) == closer) closer = ""
      code = code substr(line, 1, taken)
    }
    else if (substr(line, 1, 3) == "(*)") { taken = 3; if (depth == 0) code = code "(*)" }
    else if (pair == "(*") { depth++; code = code " " }
    else if (pair == "*)" && depth > 0) depth--
    else {
      taken = 1
      if (depth == 0) {
        code = code substr(line, 1, 1)
        if (pair ~ /^"/) closer = "\""
        if (pair == "[@") closer = "]"
      }
    }
    line = substr(line, taken + 1)
  }
  return code
}

function word(words) { return "[^A-Za-z0-9_'](" words ")[^A-Za-z0-9_']" }

function has_word(words) { return (" " $0 " ") ~ word(words) }

FNR == 1 { depth = 0; closer = "" }
{ raw = $0; $0 = without_comments($0) }
