# shellcheck shell=sh disable=SC2154
# Starts the JVM with the caller's arguments. The caller sets `home` to the folder of cuteforce.jar,
# `scripts` to that of this file, and `more_jars` to the rest of the class path.
jar=$home/cuteforce.jar

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "cuteforce: needs Java 17 or later" >&2
  exit 1
}

# Through a link whose name ends in "ace", the command stands in for that parser.
case ${0##*/} in
  *ace) set -- ace "$@" ;;
esac

# Class-data sharing halves start-up. An archive fits one JVM, and one build of the jars in one place.
archives=${CUTEFORCE_CLASS_CACHE:-$home}
archive=$archives/classes-$({ ls -lL "$java" && echo "$home"; } | cksum | cut -d ' ' -f 1).jsa
if [ -w "$archives" ] && { [ ! -f "$archive" ] || [ -n "$(find "$jar" "$home/lib" -newer "$archive")" ]; }; then
  "$java" -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$archive.$$" -jar "$jar" \
    parse --format facts "$scripts/sample.txt" > /dev/null 2>&1 || true
  touch "$archive.$$"
  mv "$archive.$$" "$archive"
fi

options=
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac
case ${1:-} in
  train) options="$options -XX:MaxRAMPercentage=75" ;;
esac
# The model is read at random, so huge pages spare most misses in the TLB.
[ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"
terminals=
[ ! -t 1 ] || terminals=out
[ ! -t 0 ] || terminals=$terminals,in
[ ! -t 2 ] || terminals=$terminals,err

# Whether a run will end before the second compiler has paid for itself, by the kilobytes of its input.
is_short() {
  case ${1:-} in parse | find) shift ;; *) return 1 ;; esac
  size=0 named=
  for word; do
    case $word in
      --grammar* | --beam* | --nbest* | --parser*) return 1 ;;
      -*) continue ;;
      *.gz | *.tgz | *.bz2 | *.xz | *.zip) times=4 ;;
      *) times=1 ;;
    esac
    [ -e "$word" ] || continue
    named=yes
    size=$((size + times * $(du -Lsk "$word" 2> /dev/null | { read -r kilobytes _ && echo "$kilobytes" || echo 0; })))
    [ "$size" -lt 5000 ] || return 1
  done
  # The size of a pipe is not known.
  [ -n "$named" ] || { [ -f /dev/stdin ] && is_short parse /dev/stdin; }
}
run=${CUTEFORCE_RUN:-$(is_short "$@" && echo short || echo long)}

if [ -z "$more_jars" ]; then
  set -- -jar "$jar" "$@"
else
  set -- "@$scripts/jvm.args" -cp "$jar$more_jars" org.cuteforce.cli.Main "$@"
fi

if [ "$run" = short ]; then
  # A method goes from the interpreter straight to that compiler. If it is turned away there, the
  # first compiler takes it, once, and without the counters that would halve its speed.
  set -- -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -XX:CompilerDirectivesFile="$scripts/short-run.json" \
    -XX:Tier0ProfilingStartPercentage=5 -XX:Tier0InvokeNotifyFreqLog=6 \
    -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 \
    -XX:Tier3CompileThreshold=20000 -XX:Tier3BackEdgeThreshold=100000 \
    -XX:Tier4InvocationThreshold=100 -XX:Tier4MinInvocationThreshold=10 \
    -XX:Tier4CompileThreshold=1000 -XX:Tier4BackEdgeThreshold=10000 "$@"
fi

set -f
# shellcheck disable=SC2086 # The options are lists of words.
exec "$java" -XX:SharedArchiveFile="$archive" -Xlog:disable -XX:-UsePerfData $options \
  -Dcuteforce.terminals="$terminals" ${JAVA_OPTS:-} "$@"
