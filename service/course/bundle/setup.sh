#!/bin/bash
# Gradescope runs this when it builds the image. mgu is one file, so there is nothing to install.
chmod +x "$(dirname "$0")/mgu" || true
