#!/bin/sh
# Builds Keel and measures swaps in the demo, on the current display or else under Xvfb.
set -eu
cd "$(dirname "$0")/.."
mvn -B -q -Pbenchmarks -Dmaven.test.skip=true package
home=distribution/target/keel
set -- java -cp "benchmarks/target/classes:distribution/fixtures/target/classes:$home/lib/*" \
  dev.keel.benchmarks.SwapBenchmark "$home"
[ -n "${DISPLAY:-}" ] || set -- xvfb-run -a -s "-screen 0 1600x900x24" "$@"
exec "$@"
