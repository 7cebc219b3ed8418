#!/bin/sh
# run.sh PROBE PROGRAM...: runs each program at each instruction set that PROBE finds.
set -u
probe=$1
shift

chosen_under() { ROTLIB_SIMD=$1 ${RUN:-} "$probe"; }

widest=$(chosen_under "") || exit 1
if [ "$widest" != "${EXPECT:-$widest}" ]; then
    echo "the library chose $widest, not $EXPECT" >&2
    exit 1
fi

passed=0 failed=0
for level in scalar sse2 avx2 avx512 neon wasm; do
    chosen=$(chosen_under $level) || exit 1
    [ "$chosen" = $level ] || continue
    for program; do
        if output=$(ROTLIB_SIMD=$level ${RUN:-} "$program" 2>&1); then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            printf 'FAILED at %s: %s\n%s\n' $level "$program" "$output"
        fi
    done
    echo "ran at $level"
done
echo "$passed passed, $failed failed"
[ $failed -eq 0 ] && [ $passed -gt 0 ]
