#!/usr/bin/env node
import { main } from "@haplokit/cli";

process.exitCode = await main(process.argv.slice(2));
