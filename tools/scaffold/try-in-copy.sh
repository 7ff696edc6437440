#!/usr/bin/env bash
# In a copy of the project: a scaffolded component must pass every check, and a state that is
# added to it with no story must fail the type check in its stories file.
set -euo pipefail
project=$(cd "$(dirname "$0")/../.." && pwd)
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

cd "$project"
npx tsx tools/scaffold/copy-project.ts "$copy"
cd "$copy"

npm run --silent new -- ScaffoldTrial
CI=true npm test --silent -- ScaffoldTrial stories/catalogue stories/conformance
npx eslint --max-warnings 0 {src,stories}/scaffold-trial
npx prettier --check {src,stories}/scaffold-trial src/index.ts src/styles/index.css
npm run --silent typecheck

component=src/scaffold-trial/ScaffoldTrial.tsx
sed -i.old "s/= 'off' | 'on';/= 'off' | 'on' | 'unseen';/" "$component"
errors=$(npm run --silent typecheck || true)
grep -A1 'ScaffoldTrial.stories.tsx' <<<"$errors" | grep unseen
echo 'The scaffolded component passes, and its unseen state was caught.'
