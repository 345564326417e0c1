#!/bin/sh
# Runs cli/target/sieve.jar from any directory, and builds it first if it is missing.
# JAVA_HOME chooses the JDK, and JAVA_OPTS passes options to it, such as -Xmx8g.
set -eu

fail() {
    printf 'sieve: %s\n' "$1" >&2
    exit 1
}

# Follow links one at a time, since not every readlink has -f.
script=$0
case $script in */*) ;; *) script=./$script ;; esac
while [ -L "$script" ]; do
    target=$(readlink "$script")
    case $target in
        /*) script=$target ;;
        *) script=${script%/*}/$target ;;
    esac
done
root=${script%/*}
jar=$root/cli/target/sieve.jar

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java; install JDK 17 or later, or set JAVA_HOME"

if [ ! -f "$jar" ]; then
    [ -f "$root/cli/pom.xml" ] || fail "this script is not in a copy of Sieve Atlas; link to it instead of copying it"
    command -v mvn >/dev/null || fail "cli/target/sieve.jar is missing, and building it needs Maven (mvn)"
    echo 'sieve: building cli/target/sieve.jar, this once' >&2
    (CDPATH='' cd -P -- "$root" &&
        mvn -B -q -pl cli -am -Dmaven.test.skip -Dmaven.source.skip package) </dev/null >&2 ||
        fail "the build failed"
fi

# The jar holds the command, the catalogue and every module that has a module-info.
newer_source() {
    set -- "$root/cli/src/main" "$root/common/catalog/src/main" "$root/common/api/src/main"
    for module in "$root"/*/src/main/java/module-info.java; do set -- "$@" "${module%/java/*}"; done
    find "$@" -type f -newer "$jar" 2>/dev/null || true
}
if [ -n "$(newer_source)" ]; then
    echo 'sieve: the sources are newer than cli/target/sieve.jar; rebuild it with: mvn -pl cli -am -DskipTests package' >&2
fi

# Java cannot ask which streams are terminals, and the progress bar needs to know.
terminals=
if [ -t 1 ]; then terminals=1; fi
if [ -t 2 ]; then terminals=${terminals}2; fi

set -f # JAVA_OPTS is split into words, but is no pattern.
# shellcheck disable=SC2086
exec "$java" -XX:-UsePerfData "-Dsieve.terminals=$terminals" ${JAVA_OPTS:-} -jar "$jar" "$@"
