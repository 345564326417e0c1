# Refuses every way that we know to make Why3 take something on trust.
source proofs/stages/common.sh

with_code trust.awk "${SOURCES[@]}"
echo "trust: nothing is assumed in ${#SOURCES[@]} files"
