#!/bin/sh
# Starts the game. KEEL_JAVA_OPTS adds to Java's options or overrides them.

# A launcher of games may set a PATH that lacks even the basic tools.
tool() (
  PATH=$PATH:/usr/bin:/bin
  exec "$@" 2>/dev/null
)

fail() {
  printf '%s: %s\n' "${self##*/}" "$1" >&2
  exit 1
}

case $0 in /*) self=$0 ;; *) self=./$0 ;; esac
while [ -h "$self" ]; do
  link=$(tool readlink "$self") || fail "this link cannot be followed"
  case $link in
    /*) self=$link ;;
    *) self=${self%/*}/$link ;;
  esac
done
home=$(CDPATH='' cd -P -- "${self%/*}/" && pwd) || exit 1
[ -f "$home/lib/keel-start.jar" ] ||
  fail "the game's files are not in $home; unpack it whole, and make a link instead of a copy"
case $home in *:*) fail "Java cannot start from a folder with a colon in its path: $home" ;; esac

if [ -d "$home/runtime" ]; then
  java=$home/runtime/bin/java
  [ -x "$java" ] || fail "$java cannot be run; unpack the game again, to a disk that allows programs"
  version=$(tool sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/runtime/release")
else
  java=
  for candidate in "${JAVA_HOME:+$JAVA_HOME/bin/java}" "$(command -v java)"; do
    [ -x "$candidate" ] || continue
    version=$("$candidate" -version 2>&1 | tool sed -n 's/.* version "\([0-9]*\).*/\1/p')
    if [ "${version:-0}" -ge @RELEASE@ ]; then
      java=$candidate
      break
    fi
  done
  [ -n "$java" ] || fail "this game needs Java @RELEASE@ or later; install it, or set JAVA_HOME to it"
fi
[ "$version" = 25 ] && options=-Djdk.util.jar.version=17 || options=

system=@SYSTEM@
if [ $system = macos ]; then
  cache=${HOME:+$HOME/Library/Caches}
else
  case ${XDG_CACHE_HOME-} in /*) cache=$XDG_CACHE_HOME ;; *) cache=${HOME:+$HOME/.cache} ;; esac
  # In the POSIX locale Java cannot name a file that has other letters than ASCII.
  case $(tool locale charmap) in ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;; esac
fi

# The first run notes which classes it loads, and archives them as it ends. Later runs start from
# that archive. An empty one means that this Java cannot make any.
key=$(printf '%s\n' "$home" "$java" "$version" "${KEEL_JAVA_OPTS-}" | tool cksum)
cache=${cache:+$cache/@SLUG@/class-data}
archive=$cache/@BUILD@-${key%%[!0-9]*}.jsa
set -- -jar "$home/lib/keel-start.jar" "$@"
case $cache in
  *:* | [!/]* | '') ;;
  *)
    if [ -s "$archive" ]; then
      options="$options -Xlog:disable"
      set -- "-Dkeel.classData=$archive" "-XX:SharedArchiveFile=$archive" "$@"
    elif [ ! -e "$archive" ] && tool mkdir -p "$cache" && [ -w "$cache" ]; then
      set -- "-Dkeel.classData=$archive" "-XX:DumpLoadedClassList=$cache/%p.classes" "$@"
    fi
    ;;
esac

set -f
# shellcheck disable=SC2086 # The options are meant to be split.
exec "$java" \
  @OPTIONS@ \
  "-Djava.io.tmpdir=${TMPDIR:-/tmp}" "-XX:ErrorFile=${TMPDIR:-/tmp}/keel-crash-%p.log" \
  $options ${KEEL_JAVA_OPTS-} "$@"
