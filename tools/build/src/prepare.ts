// `npm install git+…` installs the root's dev dependencies, runs this, and packs what it leaves in bundle/.
import { execSync } from "node:child_process";

// pnpm runs `prepare` too, on every install, including the one below.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  execSync("npm run setup && tsx tools/build/src/bundle.ts", { stdio: "inherit" });
}
