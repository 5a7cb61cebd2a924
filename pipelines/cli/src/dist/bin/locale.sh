# shellcheck shell=sh
# Java reads file names in the locale's encoding. That is ASCII in the C locale, which is also what
# it gets if any variable names a locale that is not installed. `locale` then adds a complaint.
case $(locale charmap 2>&1) in
  '' | *ASCII | *[!A-Za-z0-9-]*) export LC_ALL=C.UTF-8 ;;
esac
