#!/usr/bin/env bash
# Reproduces published counts of each family, resumes a killed list, and runs the recipe of docs/classify.md.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ln -s "$root/dist/bin/isograd.js" "$work/isograd"
export PATH="$work:$PATH" PARALLEL_HOME="$work/parallel-home"
cd "$work"

fail() {
  echo "$1" >&2
  exit 1
}

# Groups are counted in the SmallGrp library, and nilpotent Lie algebras by Schneider. The rest are by Burnside's lemma.
while read -r count words; do
  found=$(isograd enumerate $words --count)
  [ "$found" = "$count" ] || fail "$words: $found classes, not $count"
done <<END
267 groups 64
504 groups 3^6
77 groups 5^5
202 nilpotent 7 --field 2
199 nilpotent 7 --field 3
144 class-two 6 3 --field 2
50 class-two 3 3 --kind commutative --field 9
1650 class-two 3 2 --kind associative --field 3
116 bimap 3 3 3 --field 2
523 bimap 3 3 4 --field 3
END

isograd enumerate groups 2^7 --jobs 1 --journal whole > single
isograd enumerate groups 2^7 --jobs 2 --journal killed > /dev/null &
until [ "$(cat killed 2>/dev/null | wc -l)" -ge 20 ] || ! kill -0 $!; do sleep 0.01; done
kill -9 $!
wait $! || true
before=$(wc -l < killed)
isograd enumerate groups 2^7 --jobs 2 --journal killed | cmp - single
after=$(wc -l < killed)
[ "$before" -lt "$after" ] || fail "the job was not killed in the middle of its work"
[ -z "$(sort killed | uniq -d)" ] || fail "the resumed job repeated a finished part"
echo "the same list as one thread, with a job killed after $before of its $after parts"

sed -n '/^### A list in shards/,$p' "$root/docs/classify.md" | sed -n '/^```sh/,/^```$/{/^```/!p}' | bash -e
cmp groups.jsonl single
[ "$(cat ./*.journal | grep -c '"part"')" = "$(grep -c '"part"' whole)" ] || fail "the shards did not do each part once"
echo "GNU parallel: the same list as one process"
