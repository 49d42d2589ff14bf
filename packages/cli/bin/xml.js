#!/usr/bin/env node
require('../dist/cjs/main.js');
