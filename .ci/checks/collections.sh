#!/usr/bin/env bash
# Classifies a sample of the outside suite's two public lists, and answers its APN maps, where that suite lies beside the checkout.
set -euo pipefail

suite=../shared/conformance
if [ ! -d "$suite" ]; then
  echo "skipped: there is no $suite"
  exit 0
fi
node "$suite/collections.mjs" --every 50 --limit 120
node "$suite/cases.mjs" "$suite/collections/apn.jsonl"
