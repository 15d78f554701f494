# What `run` and `release` share. A script that sources this ends with one count of all its tests.
set -euo pipefail
export TURBO_TELEMETRY_DISABLED=1 NO_COLOR=1

log=$(mktemp)
passed=0
failed=0
skipped=0

finish() {
  local status=$?
  if [ "$status" -ne 0 ] && [ "$failed" -eq 0 ]; then failed=1; fi
  rm -f "$log"
  echo "$passed passed, $failed failed, $skipped skipped"
  exit $((failed > 0))
}
trap finish EXIT

# Runs a command that ends with a count of tests, and adds that to the one closing line.
count_tests() {
  local status=0 summary='^[0-9]+ passed, [0-9]+ failed(, [0-9]+ skipped)?$' good=0 bad=1 left=0
  echo "== $1"
  "${@:2}" >"$log" 2>&1 || status=$?
  grep -vE "$summary" "$log" || true
  if grep -qE "$summary" "$log"; then read -r good _ bad _ left _ < <(grep -E "$summary" "$log" | tail -n 1); fi
  if [ "$status" -ne 0 ] && [ "$bad" -eq 0 ]; then bad=1; fi
  passed=$((passed + good))
  failed=$((failed + bad))
  skipped=$((skipped + ${left:-0}))
}

install_binaries() {
  npm install --prefix "$1" --no-package-lock --no-bin-links --no-audit --no-fund
}
