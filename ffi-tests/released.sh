#!/bin/sh
# `make test-released` takes the tests of release 0.1.0 from git's history, and runs them on today's library.
set -u
release=5c1f75d
if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
  echo "skipped: the tests of release 0.1.0, since commit $release is not in this copy's history"
  exit 0
fi
today=$PWD build=$(cd "$BUILD" && pwd)
scratch=$build/released old=$build/released/sources
rm -rf "$scratch"
mkdir -p "$old/build"
. packaging/tests/harness.sh
git archive $release | tar -xf - -C "$old"
unset MAKEFLAGS MFLAGS MAKELEVEL

# amend FILE SED-COMMAND. These are the only changes.
amend() {
  sed "$2" "$old/$1" >"$scratch/amended"
  ! cmp -s "$scratch/amended" "$old/$1" || { echo "nothing to amend in $1"; exit 1; }
  cat "$scratch/amended" >"$old/$1"
}
# The version has risen.
amend ffi-tests/abi/layout.c 's/snum_version() == SNUM_VERSION/snum_version() > SNUM_VERSION/'
# The fifth dialect was then unknown.
amend ffi-tests/api/bad_input.c '/!snum_ctx_new(DIALECT_COUNT)/s/DIALECT_COUNT/1000/g'
amend ffi-tests/calculator.sh 's/r6rs/r9rs/g'
amend bindings/tests/dialects.scm 's/r6rs/r9rs/'
# More functions are exported. None may be missing.
amend ffi-tests/abi/symbols.sh 's/| sort | diff/| grep -Fxf "$released" | sort | diff/'

# The released makefiles, told that the libraries and the calculator are built already.
built='libsnum.so.0 libsnum.so libsnum.a snum-calc'
for file in $built; do cp "$build/$file" "$old/build/"; done
cat >"$scratch/make" <<END
#!/bin/sh
exec "$MAKE" $(printf -- '-o build/%s ' $built) "\$@"
END
chmod +x "$scratch/make"
old_make() { "$scratch/make" -s -C "$old" BUILD=build MAKE="$scratch/make" "$@"; }

# The released Scheme tests, on today's binding.
guile_tests() {
  old_make build/hosts/table.scm
  cd "$old/bindings/tests"
  GUILE_AUTO_COMPILE=0 "$GUILE" --r7rs -L "$build/hosts/share/guile/site/3.0" snum-test.scm "$old/build/hosts/table.scm"
}

# A crate that depends on today's, with the released dependencies at today's locked versions. Cargo builds it in a
# folder of its own, where no other build can replace a file that it is using.
rust_tests() {
  crate=$scratch/crate
  mkdir -p "$crate"
  cp -R Cargo.lock "$old/tests" "$crate"
  {
    printf '[package]\nname = "released"\nedition = "2024"\n[workspace]\n'
    sed -n '/^\[/h; G; /\n\[\(dev-\)\{0,1\}dependencies]/P; /\n\[profile\.dev/P' "$old/Cargo.toml" | grep -v '^criterion'
    printf "[dependencies.snum]\npath = '%s'\n" "$today"
  } >"$crate/Cargo.toml"
  $CARGO test --manifest-path "$crate/Cargo.toml" --target-dir "$TARGET_DIR/released" --test "$1"
}

check 'the C harnesses, with the released header' old_make test-ffi
check 'the first program and the small Scheme' old_make test-first test-scheme
check 'the calculator' old_make test-calculator
check 'the Rust API' rust_tests rust_api
check 'the Rust properties' rust_tests properties
if [ -z "$guile_LACK" ]; then
  check "the released Guile binding, on today's library" old_make test-guile
  check "the Guile tests, on today's binding" guile_tests
else
  skip 'the Guile tests' "$guile_LACK"
fi
printf 'release 0.1.0: '
finish
