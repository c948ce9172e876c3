#!/usr/bin/env node
// There is nothing to build: see package.json.
