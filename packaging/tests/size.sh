#!/bin/sh
# `make size` prints the size of a stripped static host, and fails if it is over its ceiling or holds a library of
# procedures that it does not use.
set -u
scratch=$BUILD/size
mkdir -p "$scratch"
. packaging/tests/harness.sh

libraries='math fixnum flonum r6rs'
# In KiB. A missed target is reported. The ceilings keep the library from growing, and leave room for other compilers.
case " $FEATURES " in *' small '*) target=500 ceiling=520 ;; *) target=900 ceiling=940 ;; esac

# measure LABEL [FLAG...] sets $kibibytes.
measure() {
  label=$1
  shift
  eval "$COMPILE" '-s -o "$scratch/host" packaging/tests/size.c "$BUILD/libsnum.a" -lm -lpthread -ldl "$@"' || exit
  "$scratch/host" 7 | grep -qx 'square 49' || exit
  kibibytes=$((($(wc -c <"$scratch/host") + 1023) / 1024))
  printf '| %-36s | %5d |\n' "$label" "$kibibytes"
}

printf '| %-36s | %5s |\n|---|--:|\n' 'a stripped static host that registers' KiB
measure 'the core table'
check "at most $ceiling KiB" [ "$kibibytes" -le $ceiling ]
check 'no other library is linked' fails grep -c 'fxarithmetic-shift\|flonum?\|modulo-inverse\|div0-and-mod0' "$scratch/host"
plain=$kibibytes
measure 'the same, with --gc-sections' -Wl,--gc-sections
check 'the flag is not needed' [ "$plain" -le $((kibibytes + 4)) ]
every=
for library in $libraries; do
  measure "core and $library" "-DLIBRARIES=snum_${library}_library()"
  every="${every}snum_${library}_library(),"
done
measure 'every library' "-DLIBRARIES=$every"
check 'the names of the other libraries can be seen' grep -c 'fxarithmetic-shift' "$scratch/host"
[ "$plain" -le $target ] || echo "MISSED: the core table is $((plain - target)) KiB over its target of $target"
finish
