#!/usr/bin/env bash
# Runs the outside conformance suite, where it lies beside the checkout: its cases, three tiers of its ladder, and a
# sample of its atlas.
set -euo pipefail

suite=../shared/conformance
if [ ! -d "$suite" ]; then
  echo "skipped: there is no $suite"
  exit 0
fi
node "$suite/cases.mjs"
node "$suite/ladder.mjs" peers paper named
node "$suite/atlas.mjs" --every 10 --limit 30 tensors class-two quadrics relations sparse
