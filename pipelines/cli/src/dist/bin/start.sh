# shellcheck shell=sh disable=SC2154
# Starts the JVM with the caller's arguments. The caller sets `home` to the folder of cuteforce.jar,
# and `more_jars` to the rest of the class path.
jar=$home/cuteforce.jar
main=org.cuteforce.cli.Main

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "cuteforce: needs Java 17 or later" >&2
  exit 1
}

# Java reads file names in the locale's encoding, and the C locale has only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Class-data sharing halves start-up. An archive fits one JVM, and one build of the jars in one place.
archive=$home/classes-$({ ls -lL "$java" && echo "$home"; } | cksum | cut -d ' ' -f 1).jsa
if [ -w "$home" ] && { [ ! -f "$archive" ] || [ -n "$(find "$jar" "$home/lib" -newer "$archive")" ]; }; then
  echo 'It works, "really".' |
    "$java" -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$archive.$$" -cp "$jar" $main parse \
      > /dev/null 2>&1 || true
  touch "$archive.$$"
  mv "$archive.$$" "$archive"
fi

# The record at the start of a model file counts epochs only if the model has a network.
has_network() {
  [ "$1" = accurate ] || { [ -f "$1" ] && dd if="$1" count=1 2> /dev/null | grep -aq '^epochs: '; }
}

# The JVM warns about the Vector API's module on standard error, so only a network gets it.
vectors=
before=
for word; do
  case "$before $word" in
    *" --neural") vectors=yes ;;
    *" --ud") [ "$1" != train ] || vectors=yes ;;
    "--model "*) ! has_network "$word" || vectors=yes ;;
    *) case $word in *model=*) model=${word#*model=} && has_network "${model%%,*}" && vectors=yes ;; esac ;;
  esac
  before=$word
done

options=${vectors:+--add-modules=jdk.incubator.vector}
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac
case ${1:-} in
  train)
    options="$options -XX:MaxRAMPercentage=75"
    # PyTorch frees large blocks at every step, and glibc would hand each back to the kernel.
    export MALLOC_MMAP_THRESHOLD_=1073741824 MALLOC_TRIM_THRESHOLD_=2147483648
    ;;
  batch)
    # UIMA is much code. With less inlining, the compiler takes less time from a batch's threads.
    [ -n "$vectors" ] || options="$options -XX:InlineSmallCode=1000 -XX:FreqInlineSize=100 -XX:MaxInlineLevel=9"
    ;;
esac
# The model is read at random, so huge pages spare most misses in the TLB.
[ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"
# Looking for Groovy, picocli would open every jar.
options="$options -Dpicocli.disable.closures=true"
terminals=
[ ! -t 1 ] || terminals=out
[ ! -t 2 ] || terminals=$terminals,err

set -f
# shellcheck disable=SC2086 # The options are lists of words.
exec "$java" -XX:SharedArchiveFile="$archive" -Xlog:disable -XX:-UsePerfData $options \
  -Dcuteforce.terminals="$terminals" ${JAVA_OPTS:-} -cp "$jar$more_jars" $main "$@"
