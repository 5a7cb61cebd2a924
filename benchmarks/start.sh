# shellcheck shell=sh
# What the scripts in this folder share.
set -eu
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd -P)

# Takes Maven's profiles, the JVM's options, a class, and its arguments.
start() {
  (cd "$root" && mvn -B -q -P"$1",large -pl benchmarks -am -Dquick package) >&2
  options=$2
  class=org.cuteforce.benchmarks.$3
  shift 3
  # shellcheck disable=SC2086 # The options are lists of words.
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:+UseTransparentHugePages $options \
    -Dcuteforce.launcher="$root/cuteforce" ${JAVA_OPTS:-} \
    -cp "$root/benchmarks/target/classes:$(cat "$root/benchmarks/target/classpath")" "$class" "$@"
}
