#!/usr/bin/env bash
# Saves a screenshot of every page of the demo in both languages and themes in build/screenshots, and refreshes the
# pictures that the documents use. RIGDECK_WARM_UP_S is how long the charts get to fill first.
set -euo pipefail
cd "$(dirname "$0")/../.."

export RIGDECK_SCREENSHOTS=build/screenshots RIGDECK_WARM_UP_S=${RIGDECK_WARM_UP_S:-60}
rm -rf "$RIGDECK_SCREENSHOTS"
printf 'take:%s\n' {en,ja}-{light,dark} | xargs -n 1 -P 4 build/bin/rigdeck_tests screenshots -silent

# A picture's name is its page, language and theme: overview.en-light.png.
for picture in docs/images/*.png; do
    name=$(basename "$picture" .png)
    cp "$RIGDECK_SCREENSHOTS/${name#*.}/${name%%.*}.png" "$picture"
done
