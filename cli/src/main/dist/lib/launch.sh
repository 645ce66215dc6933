#!/bin/sh
# Finds and starts Java, for bin/fairlift and for the launcher of a clone, which both source this.

oldest_java=17

fail() {
  printf 'fairlift: %s\n' "$1" >&2
  exit 1
}

# Sets java to the program, and java_version to its major version.
find_java() {
  advice="Install Java $oldest_java or later, or set JAVA_HOME to the folder that has it."
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. $advice"
  else
    java=$(command -v java) || fail "Java was not found. $advice"
  fi
  # Unlike -version, this starts no virtual machine. macOS has a java that only says there is none.
  answer=$("$java" -fullversion 2>&1) || fail "$java does not run. $advice It said: $answer"
  java_version=${answer##*version \"}
  java_version=${java_version#1.}
  java_version=${java_version%%[!0-9]*}
  [ -n "$java_version" ] || fail "cannot tell the version of $java. $advice It said: $answer"
  [ "$java_version" -ge "$oldest_java" ] ||
    fail "$java is Java $java_version, which is too old. $advice"
}

# Java reads arguments and file names in the locale's encoding, and no option overrides that. So
# UTF-8 replaces a locale that has only ASCII, or that is not installed and draws a complaint.
allow_any_letters() {
  case $(locale charmap 2>&1) in
    '' | *' '* | ANSI_X3.4* | *ASCII | 646) ;;
    *) return 0 ;;
  esac
  export LC_ALL=C.UTF-8
  if [ "$(locale charmap 2>&1)" != UTF-8 ] &&
    [ "$(LC_ALL=en_US.UTF-8 locale charmap 2>&1)" = UTF-8 ]; then
    LC_ALL=en_US.UTF-8
  fi
}

# Quarkus takes a + in its own path for a space, and a ! at a folder's end for the end of a jar's
# name. This points jar at a stand-in with a plain path: a copy of the small jar that starts the
# application, as Java would see through a link, beside links to the rest.
use_stand_in() {
  cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/fairlift
  stand_in=$cache/$({ printf %s "$jar" && cat "$jar"; } | cksum | tr -cs 0-9 -)app
  remedy="Move Fairlift to a path without + or !, or set XDG_CACHE_HOME to a writable one."
  case $cache in *+* | *!/*) fail "cannot run from ${jar%/*}. $remedy" ;; esac
  if [ ! -f "$stand_in/quarkus-run.jar" ]; then
    mkdir -p "$stand_in" || fail "cannot run from ${jar%/*}. $remedy"
    for part in app lib quarkus; do
      # Another start may have made the link already.
      ln -s "${jar%/*}/$part" "$stand_in/" 2>/dev/null || [ -L "$stand_in/$part" ] ||
        fail "cannot write in $stand_in. $remedy"
    done
    cp "$jar" "$stand_in/$$"
    mv -f "$stand_in/$$" "$stand_in/quarkus-run.jar"
  fi
  jar=$stand_in/quarkus-run.jar
}

# Takes the real path of the application's jar and then its arguments, and does not return.
launch() {
  jar=$1
  shift
  case $jar in *+* | *!/*) use_stand_in ;; esac
  # The demo suggests commands, in the way that this one was typed.
  typed=$0
  if [ "$(command -v "${0##*/}")" = "$0" ]; then typed=${0##*/}; fi
  set -f
  # With less inlining Java compiles the solver in half the time, which a short solve waits for.
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
  set -- -XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 \
    "-Dfairlift.command=$typed" ${JAVA_OPTS:-} -jar "$jar" "$@"
  if [ "$java_version" -ge 24 ]; then
    # Without these, Java warns of OR-Tools, protobuf and Netty at every start.
    set -- --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow "$@"
  fi
  exec "$java" "$@"
}
