#!/usr/bin/env bash
# Runs the programs of docs/classify.md as they stand there: the sampling example, and the recipes for clusters.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The first block of code under a heading.
block() {
  awk -v heading="### $1" '$0 == heading { under = 1 } under && /^```/ { if (fences++) exit; next } fences' "$root/docs/classify.md"
}

fail() {
  echo "$1" >&2
  exit 1
}

printed=$(timeout 300 node examples/sampling.mjs)
echo "$printed"
grep -qF "It prints \`$printed\`" docs/classify.md || fail "the docs announce another output"

# This `isograd` kills the first job that keeps 2.journal, once that job has finished some steps.
mkdir "$work/bin"
cat > "$work/bin/isograd" <<END
#!/usr/bin/env bash
if [[ " \$* " != *" 2.journal "* || -e killed.journal ]]; then exec node "$root/dist/bin/isograd.js" "\$@"; fi
node "$root/dist/bin/isograd.js" "\$@" &
until [ "\$(cat 2.journal 2>/dev/null | wc -l)" -ge 20 ] || ! kill -0 \$!; do sleep 0.01; done
kill -9 \$!
wait \$!
status=\$?
cp 2.journal killed.journal
exit \$status
END
chmod +x "$work/bin/isograd"
export PATH="$work/bin:$PATH" PARALLEL_HOME="$work/parallel-home"

npx tsx -e 'import { writeSample } from "./bench/classify/sample.ts"; writeSample(process.argv[1], 2000)' "$work/many.jsonl"
classes() { node -p 'JSON.stringify(JSON.parse(fs.readFileSync(0)).classes)'; }
cd "$work"
isograd classify many.jsonl --json | classes > single

mkdir "$work/gnu" && cd "$work/gnu" && cp ../many.jsonl .
block "GNU parallel" | bash -e
classes < classes.json | cmp - ../single
before=$(wc -l < killed.journal) after=$(wc -l < 2.journal)
[ "$before" -ge 20 ] && [ "$before" -lt "$after" ] || fail "the job was not killed in the middle of its work"
[ -z "$(sort 2.journal | uniq -d)" ] || fail "the retried job repeated a finished step"
echo "GNU parallel: the same classes as one process, with a job killed after $before of its $after steps"

sed -i 1d many.jsonl
block "GNU parallel" | bash 2> errors && fail "the recipe merged the shards of an earlier input"
grep -q "not made from the present contents" errors || fail "the recipe failed for another reason than stale shards"
echo "GNU parallel: stale shards are refused"

mkdir "$work/slurm" && cd "$work/slurm" && cp ../many.jsonl . && touch killed.journal
block Slurm > job.sh
export SLURM_CPUS_PER_TASK=2
for stage in key classify; do for i in 1 2; do SLURM_ARRAY_TASK_ID=$i sh job.sh $stage 2; done; done
sh job.sh merge
classes < classes.json | cmp - ../single
echo "Slurm's job script: the same classes as one process"

# With several clusters, `sbatch --parsable` prints "id;cluster", and --dependency takes the id alone.
sbatch() { echo "$*" >> submitted && echo "$(wc -l < submitted);north"; }
eval "$(sed -n 's/^\$ \(.*sbatch.*\)/\1/p' "$root/docs/classify.md")" > /dev/null
[ "$(grep -o 'afterany:[^ ]*' submitted | xargs)" = "afterany:1 afterany:2" ] || fail "the stages do not wait for each other"
echo "Slurm: each stage depends on the one before"
